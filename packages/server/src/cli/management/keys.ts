import { createPrivateKey, randomUUID } from 'node:crypto';
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { allScopes, generateApiKey, scopes, type KeyPair, type Scope } from '@sunroom/admin';
import { stringify } from 'yaml';
import { UsageError } from '../arguments.js';
import { action, command, listOf, type Invocation } from './command.js';
import { printJson, printLines, printList } from './output.js';

const HELP = `
Usage: sunroom keys <action> [options]

  generate          Make a key offline, and print its entry for a partner's settings
  generate-wallet   The same for the wallet secret, which signs X-Wallet-Auth
  create            Make a key, and register it with a running gateway
  list              List the partner's keys
  revoke ID         Revoke a key for good

For generate and create:
  --scopes LIST     Of ${scopes.join(', ')}, which are generate's default,
                    and ${allScopes.slice(scopes.length).join(', ')}
  --algorithm NAME  EdDSA (default) or ES256
  --out FILE        Write the secret to a new key file in place of printing it
  --id ID           For generate: the key's id. Default a UUID
  --description T   For create: what the key is for`;

const newKeyOptions = {
  scopes: { type: 'string', multiple: true },
  algorithm: { type: 'string' },
  out: { type: 'string' },
} as const;

export const run = command(HELP, {
  generate: action([], { ...newKeyOptions, id: { type: 'string' } }, async (invocation) => {
    const { id = randomUUID(), scopes: given = [...scopes] } = invocation.options;
    const keyScopes = readScopes(given);
    await issueKey(invocation, ({ publicKeyPem }) => {
      const entry = { id, publicKeyPem, scopes: keyScopes };
      return { ...entry, note: settingsNote({ apiKeys: [entry] }) };
    });
  }),

  'generate-wallet': action([], {}, ({ json }) => {
    const { secret, publicKeyPem: walletPublicKeyPem } = generateApiKey('ES256');
    const der = createPrivateKey(secret).export({ type: 'pkcs8', format: 'der' });
    const walletSecret = der.toString('base64');
    if (json) return printJson({ walletPublicKeyPem, walletSecret });
    printLines([
      ...settingsNote({ walletPublicKeyPem }),
      '# Keep this secret. It is not shown again.',
      `CDP_WALLET_SECRET=${walletSecret}`,
    ]);
  }),

  create: action([], { ...newKeyOptions, description: { type: 'string' } }, async (invocation) => {
    const { description } = invocation.options;
    const keyScopes = readScopes(invocation.options.scopes);
    await issueKey(invocation, async ({ publicKeyPem }) => {
      const input = { publicKeyPem, scopes: keyScopes, description };
      const key = await invocation.admin().keys.create(input);
      return { ...key, note: [`# Registered the key ${key.id}.`] };
    });
  }),

  list: action([], {}, async ({ admin, json }) => {
    await printList((await admin().keys.list()).apiKeys, json, (key) => ({
      id: key.id,
      source: key.source,
      scopes: key.scopes.join(','),
      revoked: key.revokedAt,
      description: key.description,
    }));
  }),

  revoke: action(['the key id'], {}, ({ admin }, id) => admin().keys.revoke(id)),
});

interface Issued {
  id: string;
  note: string[];
}

/** Makes a pair, has `register` give it an id, and hands the secret over. */
async function issueKey(
  { options: { algorithm = 'EdDSA', out }, json }: Invocation<typeof newKeyOptions>,
  register: (pair: KeyPair) => Issued | Promise<Issued>,
): Promise<void> {
  if (algorithm !== 'EdDSA' && algorithm !== 'ES256') {
    throw new UsageError('--algorithm must be EdDSA or ES256.');
  }
  const pair = generateApiKey(algorithm);
  // Made first, so that no key is registered whose secret has nowhere to go.
  if (out) createPrivateFile(out);
  let issued: Issued;
  try {
    issued = await register(pair);
  } catch (error) {
    if (out) rmSync(out);
    throw error;
  }

  const { note, ...key } = issued;
  if (out) {
    writeFileSync(out, `${JSON.stringify({ id: key.id, privateKey: pair.secret }, null, 2)}\n`);
    if (json) printJson(key);
    else printLines([...note, `# The secret is in ${out}. Use it with --key.`]);
  } else if (json) {
    printJson({ ...key, privateKey: pair.secret });
  } else {
    printLines([
      ...note,
      '# Keep this secret. It is not shown again.',
      `SUNROOM_KEY_ID=${key.id}`,
      `SUNROOM_KEY_SECRET=${JSON.stringify(pair.secret)}`,
    ]);
  }
}

function createPrivateFile(file: string): void {
  try {
    closeSync(openSync(file, 'wx', 0o600));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === 'EEXIST' ? 'it exists, and may hold another key' : code;
    throw new Error(`Could not create ${file}: ${reason}.`, { cause });
  }
}

function settingsNote(settings: object): string[] {
  return [
    "# Add this to the partner in the gateway's settings.",
    ...stringify(settings).split('\n'),
  ];
}

function readScopes(values: string[] | undefined): Scope[] {
  const given = listOf(values);
  const known = allScopes.filter((scope) => given.includes(scope));
  if (known.length > 0 && known.length === new Set(given).size) return known;
  throw new UsageError(`--scopes takes one or more of ${allScopes.join(', ')}.`);
}
