import type { KeyObject } from 'node:crypto';
import { signKeyAssertion } from '../domain/identity/partner-keys.js';
import { readPartnerKey } from '../platform/pem.js';
import { parseCommand, UsageError } from './arguments.js';
import { readText } from './config/document.js';
import { readConfig } from './config/file.js';
import { choosePartner, signingKeysOf } from './configured.js';

const HELP = `
Usage: sunroom assert-key KEY.pem --config FILE [--partner ID]

Prints a JWT by which this gateway vouches for a partner's public key: the value of that
partner's identity.keyAssertion.

  --config FILE   The gateway's config file
  --partner ID    Needed when the file has several partners

Unless the file has signingKeys, this opens the gateway's database. The embedded one
must not be in use.`;

export async function run(args: string[]): Promise<void> {
  const options = { config: { type: 'string', short: 'c' }, partner: { type: 'string' } } as const;
  const { values, positionals } = parseCommand(args, HELP, options, 1);
  const [keyFile] = positionals;
  if (!keyFile || !values.config) throw new UsageError('Give a public key file and --config.');

  const config = readConfig(values.config);
  const { identifier } = choosePartner(config, values.partner);
  const pem = readText(keyFile);
  let key: KeyObject;
  try {
    key = readPartnerKey(pem);
  } catch (cause) {
    throw new Error(`${keyFile} ${(cause as Error).message}.`, { cause });
  }
  console.log(await signKeyAssertion(await signingKeysOf(config, values.config), identifier, key));
}
