import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseEnv } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../../src/cli/config/file.js';
import { createRealClient } from '../support/client.js';
import { scratchFolder } from '../support/files.js';
import { createPartnerKey } from '../support/partner-key.js';
import { createStorage } from '../support/storage.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const bin = pathOf('../../dist/bin.js');
const write = scratchFolder();

const CONFIG = `# As Notepad saves it.
port: \${PORT}
databaseUrl: \${DATABASE_URL:-}
dataDir: \${DATA_DIR:-}
agent: { module: ./agent.mjs }
sendCode: terminal
partners:
  - identifier: acme # ours
    publicKey: pk-acme
`;

// It holds the process open, as an agent's own connections would, and ends its reply at SIGTERM.
const AGENT = `import { once } from 'node:events';
setInterval(() => {}, 1000);
export default async function* ({ user }) {
  const stopping = once(process, 'SIGTERM');
  yield 'Hello, ';
  await stopping;
  yield user.email;
}`;

test.runIf(process.env.CI || existsSync(bin))(
  'the built command serves a config file, and finishes its replies at SIGTERM',
  async () => {
    const { settings, remove } = await createStorage();
    onTestFinished(remove);
    write('agent.mjs', AGENT);
    const config = write('sunroom.yaml', `\uFEFF${CONFIG.replaceAll('\n', '\r\n')}`);
    const env = { PORT: '0', DATABASE_URL: settings.databaseUrl, DATA_DIR: settings.dataDir };
    const child = spawn(process.execPath, [bin, 'serve', '--config', config], { env });
    const exit = once(child, 'exit');
    onTestFinished(() => void child.kill('SIGKILL'));
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (output += data));
    async function printed(pattern) {
      await expect.poll(() => output, { timeout: 50_000 }).toMatch(pattern);
      return pattern.exec(output)[1];
    }

    const url = await printed(/listening at (\S+)\n/);
    expect(await (await fetch(`${url}/sunroom.js`)).text()).toContain('sunroom-chat');
    const client = createRealClient({ url });
    await client.startPasswordless({ email: 'ada@example.com' });
    await client.verifyPasswordless({ code: await printed(/ada@example.com is (\d{6})/) });
    let text;
    for await ({ text } of client.stream('Hi')) if (text && !child.killed) child.kill('SIGTERM');
    expect(text).toBe('Hello, ada@example.com');
    expect(await exit).toEqual([0, null]);
  },
);

test('the example for production is valid, with and without its optional parts', () => {
  const example = readFileSync(pathOf('../../../../deploy/sunroom.yaml'), 'utf8');
  const env = {
    ...parseEnv(readFileSync(pathOf('../../../../deploy/.env.example'), 'utf8')),
    DATABASE_URL: 'postgres://sunroom@postgres/sunroom',
    ENCRYPTION_KEYS: ['new', 'old'].map((fill) => Buffer.alloc(32, fill).toString('base64')).join(),
    OPERATIONS_PUBLIC_KEY: createPartnerKey().publicKeyPem,
  };
  for (const [, name] of example.matchAll(/\$\{(\w+)(?:\}|(?<=API_KEY):)/g)) env[name] ||= 'AC1';

  expect(readConfig(write('plain.yaml', example), env).twilio).toBeUndefined();
  const whole = example.replace(/^( *)# (?= *[a-z-])/gm, '$1');
  expect(readConfig(write('whole.yaml', whole), env)).toMatchObject({
    agent: { model: { provider: 'openai' }, mcpServers: { scheduling: {} } },
    partners: [{ apiKeys: [{ id: 'operations' }] }],
    encryption: { keys: env.ENCRYPTION_KEYS.split(',') },
    twilio: { from: '+14155550100' },
  });
});
