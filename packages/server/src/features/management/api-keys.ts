import type { ApiKey } from '@sunroom/admin';
import type { Selectable } from 'kysely';
import type { Db } from '../../contracts/database.js';
import type { ManagementTables } from '../../contracts/tables/management.js';
import { findPartner, type KnownPartners } from '../../domain/partners/admission.js';
import type { Partner } from '../../domain/partners/settings.js';
import type { Services } from '../../platform/services.js';
import { isUuid } from '../api/fields.js';

export type KeyDeps = Pick<Services, 'db'> & { settings: KnownPartners };

/** Every key with this id, revoked or not. Several partners' settings may use the same id. */
export async function findKeys(
  { db, settings }: KeyDeps,
  id: string,
): Promise<{ partner: Partner; key: ApiKey }[]> {
  const found = settings.partners.flatMap((partner) =>
    settingsKeys(partner)
      .filter((key) => key.id === id)
      .map((key) => ({ partner, key })),
  );
  if (!isUuid(id)) return found;

  const keys = db.selectFrom('api_keys').selectAll();
  const row = await keys.where('id', '=', id).executeTakeFirst();
  const partner = findPartner(settings, row?.partner);
  return row && partner ? [...found, { partner, key: toApiKey(row) }] : found;
}

export async function listKeys(db: Db, partner: Partner): Promise<ApiKey[]> {
  const stored = await db
    .selectFrom('api_keys')
    .selectAll()
    .where('partner', '=', partner.identifier)
    .orderBy('created_at')
    .execute();
  const revoked = await revocations(db, partner);
  return [...settingsKeys(partner), ...stored.map(toApiKey)].map((key) => ({
    ...key,
    revokedAt: revoked.get(key.publicKeyPem)?.toISOString(),
  }));
}

/** When each of the partner's revoked keys was revoked, by its PEM. */
export async function revocations(db: Db, partner: Partner): Promise<Map<string, Date>> {
  const rows = await db
    .selectFrom('revoked_keys')
    .selectAll()
    .where('partner', '=', partner.identifier)
    .execute();
  return new Map(rows.map((row) => [row.public_key_pem, row.revoked_at]));
}

export function toApiKey(row: Selectable<ManagementTables['api_keys']>): ApiKey {
  return {
    id: row.id,
    source: 'api',
    publicKeyPem: row.public_key_pem,
    scopes: row.scopes,
    description: row.description ?? undefined,
    allowTokenReuse: row.allow_token_reuse ?? undefined,
    createdAt: row.created_at.toISOString(),
  };
}

function settingsKeys(partner: Partner): ApiKey[] {
  return partner.apiKeys.map((key) => ({ ...key, source: 'settings' }));
}
