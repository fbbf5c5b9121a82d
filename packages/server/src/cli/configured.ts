import { pino } from 'pino';
import { builtInMigrations } from '../app/migrations.js';
import { loadSigningKeys, storedKey, type SigningKeys } from '../domain/identity/signing-keys.js';
import type { Partner } from '../domain/partners/settings.js';
import { openDatabase } from '../platform/database/database.js';
import { suggestion } from '../platform/settings/check.js';
import { UsageError } from './arguments.js';
import { encryptionOf, type ConfigFile } from './config/file.js';

/** The partner that `--partner` names, or the only one. */
export function choosePartner({ partners }: ConfigFile, identifier: string | undefined): Partner {
  const [only, another] = partners;
  const names = partners.map((partner) => partner.identifier);
  if (identifier === undefined) {
    if (only && !another) return only;
    throw new UsageError(`Choose a partner with --partner: ${names.join(', ')}.`);
  }
  const partner = partners[names.indexOf(identifier)];
  if (partner) return partner;
  throw new UsageError(
    `Unknown partner identifier ${identifier}${suggestion(identifier, names) || '.'}`,
  );
}

/** The keys of the gateway that `config` describes. Only opens its database if they are there. */
export function signingKeysOf(config: ConfigFile, file: string): Promise<SigningKeys> {
  return loadSigningKeys({ signingKeys: config.signingKeys, now: Date.now }, async () => {
    const settings = { ...config, encryption: await encryptionOf(config.encryption, file) };
    const database = await openDatabase(settings, builtInMigrations, pino({ level: 'silent' }));
    return storedKey(database.db).finally(() => database.close());
  });
}
