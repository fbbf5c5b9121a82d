// Runs the manual's own checks of the token.
import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { agUiRoute, said } from '../../../core/test/endpoints/ag-ui-route.js';
import { serve } from '../../../core/test/endpoints/support.js';
import { readConfig } from '../../src/cli/config/file.js';
import { loadConfig, startGateway } from '../../src/index.js';
import { createRealClient } from '../support/client.js';
import { scratchFolder } from '../support/files.js';
import { createStorage } from '../support/storage.js';

const page = readFileSync(new URL('../../../../docs/your-own-agent.md', import.meta.url), 'utf8');
const sample = (language) => page.split(`\`\`\`${language}\n`).at(-1).split('\n```')[0];
const cwd = fileURLToPath(new URL('../..', import.meta.url));
const write = scratchFolder();
const PARTNERS = '\npartners: [{ identifier: acme, publicKey: pk-acme }]\n';

const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import jwt, cryptography']).status === 0,
);

const CHECKS = {
  ts: (code, token) => {
    const { outputText } = ts.transpileModule(code, { compilerOptions: { target: 'esnext' } });
    const script = `${outputText}\nconsole.log((await checkToken('${token}')).partner);`;
    return [process.execPath, ['--input-type=module', '-e', script]];
  },
  python: (code, token) => [python, ['-c', `${code}\nprint(check_token("${token}")["partner"])`]],
};

test("the manual's config reaches the agent, and its checks pass only that agent's token", async () => {
  const { url, requests } = await serve(agUiRoute([said('m', 'Hello')]));
  const here = (text) => text.replace('https://agent.example.com/run', url);
  const { settings, remove } = await createStorage();
  const config = await loadConfig(write('sunroom.yaml', here(sample('yaml')) + PARTNERS));
  // The agent's clock is behind the gateway's.
  const now = () => Date.now() + 8000;
  const gateway = await startGateway({ ...config, ...settings, now, port: 0, logLevel: 'warn' });
  onTestFinished(() => gateway.close().then(remove));
  expect((await createRealClient(gateway).ask('Hi')).text).toBe('Hello');

  const token = requests[0].headers['x-sunroom-token'];
  for (const language of python ? ['ts', 'python'] : ['ts']) {
    const code = sample(language).replace('https://chat.example.com', gateway.url);
    const check = (text) => promisify(execFile)(...CHECKS[language](text, token), { cwd });
    expect((await check(here(code))).stdout).toBe('acme\n');
    await expect(check(code)).rejects.toMatchObject({ stderr: expect.stringMatching(/aud/i) });
  }
});

test.for([
  ['agent: demo', { protocol: 'ag-ui' }],
  ['', { protocol: 'ag-ui' }],
  [
    'agent: { protocol: ai-sdk, url: "http://a", cards: [b] }',
    { protocol: 'ai-sdk', cards: ['b'] },
  ],
])('--agent-url joins a file with "%s"', ([agent, kept]) => {
  const remote = { url: 'http://127.0.0.1:1/run' };
  const file = write('joined.yaml', agent + PARTNERS);
  expect(readConfig(file, {}, remote).agent).toMatchObject({ ...remote, ...kept });
});
