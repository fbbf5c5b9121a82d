import { randomBytes } from 'node:crypto';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createRealClient } from '../support/client.js';
import { acme, startTestGateway } from '../support/gateway.js';
import { isReceive, recordedFetch } from '../support/http-socket.js';
import { startNginx } from '../support/nginx.js';
import { canRun } from '../support/proxies.js';
import { hasPostgres } from '../support/storage.js';

describe.runIf(hasPostgres && canRun('nginx'))(
  'two nodes behind the shipped nginx configuration',
  () => {
    async function start(settings = {}, proxy = {}) {
      async function* agent({ files }) {
        yield files.map(({ content }) => content.length).join() || 'Hello';
      }
      const first = await startTestGateway({ agent, trustedProxies: ['127.0.0.1'], ...settings });
      onTestFinished(first.close);
      const second = await startTestGateway({
        agent,
        trustedProxies: ['127.0.0.1'],
        ...settings,
        ...first.storage,
      });
      onTestFinished(second.close);
      return { first, second, url: await startNginx([first, second], proxy) };
    }

    it('carry a chat and an upload, and go on when one of them stops', async () => {
      const { url, second } = await start();
      const client = createRealClient({ url });
      const content = randomBytes(3_000_000).toString('base64');
      const reply = await client.ask('See', { files: [{ filename: 'scan.pdf', content }] });
      expect(reply.text).toBe(String(content.length));
      await second.stop();
      expect((await createRealClient({ url }).ask('Hi')).text).toBe('Hello');
    });

    it.for([
      ['stream a reply', false],
      ['poll for a reply where it buffers', true],
    ])('over HTTP, %s', async ([, buffers]) => {
      const shown = [];
      // Each word waits until the last has been seen, so a reply that is held back never ends.
      async function* agent() {
        for (const word of ['one', 'two', 'three']) {
          yield word;
          await expect.poll(() => shown.join()).toContain(word);
        }
      }
      const { url } = await start({ agent }, { buffers });
      const { fetch, requests } = recordedFetch();
      const client = createRealClient({ url }, { connectWith: 'http', fetch });
      for await (const { text } of client.stream('Count')) shown.push(text);
      expect(shown.at(-1)).toBe('onetwothree');
      if (buffers) expect(requests.filter(isReceive).length).toBeGreaterThan(3);
    });

    it('send token exchanges to the proxy, and keep the metrics inside', async () => {
      const { url } = await start();
      const headers = {
        'x-sunny-partner-identifier': acme.identifier,
        'x-sunny-api-key': acme.publicKey,
      };
      const { config } = await (await fetch(`${url}/sdk/config`, { headers })).json();
      expect(config.token_exchange_url).toBe(`${url}/oauth/token`);
      expect((await fetch(`${url}/metrics`)).status).toBe(404);
    });
  },
);
