import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { sunroom } from '../../test/support/command.js';
import { scratchFolder } from '../../test/support/files.js';
import { createPartnerKey, tokenRules } from '../../test/support/partner-key.js';
import { commands } from './commands.js';

const write = scratchFolder();

test.each(Object.keys(commands))('%s is listed, and has help', async (name) => {
  expect((await sunroom('--help')).out).toContain(`  ${name} `);
  expect(await sunroom(name, '--help')).toMatchObject({
    code: 0,
    out: expect.stringContaining(`sunroom ${name}`),
  });
});

test.each([
  [['serv'], 2, 'did you mean serve?'],
  [['serve', '--prot', '1'], 2, 'did you mean --port?'],
  [['serve', '--config', 'a.yaml', '--port', '8e1'], 2, '--port takes a number'],
  [['serve', '--host', '0.0.0.0'], 2, 'The demo listens on loopback only'],
  [['serve', '--agent-url', 'localhost:8000'], 2, '--agent-url takes an HTTP'],
  [['serve', '--agent-url', 'http://a', '--agent-protocol', 'a2a'], 2, 'ag-ui or ai-sdk'],
  [['serve', '--config'], 2, 'argument missing'],
  [['serve', '--config', 'none.yaml'], 1, 'none.yaml: there is no such file'],
  [['check-token', 'a.b.c'], 2, 'Give --config, or --issuer and --audience'],
  [['check-token', '--issuer', 'a', '--audience', 'b', '--required-claim', 'c'], 2, 'NAME=VALUE'],
])('%j exits with %i and says why', async (args, code, words) => {
  expect(await sunroom(...args)).toMatchObject({ code, err: expect.stringContaining(words) });
});

describe('check-token', () => {
  const key = createPartnerKey();
  const partners = [
    { identifier: 'acme', publicKey: 'pk', identity: key.identity },
    { identifier: 'globex', publicKey: 'pk' },
  ];
  const config = write('config.json', JSON.stringify({ agent: { module: './none.js' }, partners }));
  const check = (token) => sunroom('check-token', token, '--config', config, '--partner', 'acme');

  test('passes a good token as it was pasted, and shows no other claim', async () => {
    const { code, out } = await check(`"Bearer ${await key.sign({ diagnosis: 'rash' })}"\r\n`);
    expect(code).toBe(0);
    expect(out).toMatch(/passes[^]*user +"ada" \(from sub\)/);
    expect(out).not.toContain('rash');
  });

  test('reads standard input as PowerShell saves a file', async () => {
    const saved = Buffer.from(`\uFEFF${await key.sign()}\r\n`, 'utf16le');
    const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([saved]));
    onTestFinished(() => stdin.mockRestore());
    expect((await check('-')).code).toBe(0);
  });

  test('sets what a token says beside what is wanted, as harmless text', async () => {
    const { code, out } = await check(await key.sign({ aud: 'other\u009b2J' }));
    expect(code).toBe(1);
    expect(out).toContain('401. Token validation failed: the audience');
    expect(out).toContain('"other\uFFFD2J" (wanted: "acme-app")');
  });

  test.each([
    [{ is_anonymous: true }, 0, /passes, but is anonymous/],
    [{ email: 'ada@example.com', xms_edov: false }, 0, /email +not verified, so not used/],
    [{ phone_number: '+14155550123' }, 0, /email +none\n +phone +used, but not known to be/],
    [{ iss: 7, phone: '1' }, 1, /iss +7 \(wanted/],
  ])('says what would be made of %j', async (claims, exitCode, words) => {
    const { code, out } = await check(await key.sign(claims));
    expect([code, out]).toEqual([exitCode, expect.stringMatching(words)]);
    expect(out).not.toMatch(/ada@|555/);
  });

  test('explains what is no token, and asks which partner', async () => {
    expect((await check('hello')).out).toContain('400. Malformed token');
    expect((await sunroom('check-token', 'x', '-c', config)).err).toContain('acme, globex');
  });

  test('takes the rules as options too', async () => {
    const { issuer, audience } = tokenRules;
    const rules = ['--issuer', issuer, '--audience', audience];
    const pem = write('key.pem', key.publicKeyPem);
    expect(
      (await sunroom('check-token', await key.sign(), ...rules, '--public-key', pem)).code,
    ).toBe(0);

    const more = ['--audience-claim', 'client_id', '--required-claim', 'token_use=access'];
    const checkUse = async (token_use) => {
      const token = await key.sign({ aud: undefined, client_id: audience, token_use });
      return sunroom('check-token', token, ...rules, '--public-key', pem, ...more);
    };
    expect((await checkUse('access')).code).toBe(0);
    expect(await checkUse('id')).toMatchObject({
      code: 1,
      out: expect.stringContaining('token_use "id" (wanted: "access")'),
    });
  });
});
