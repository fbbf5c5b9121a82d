import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { publicKeyPem, scopeList } from '../../../domain/partners/management-settings.js';
import type { Services } from '../../../platform/services.js';
import { ApiError, notFound } from '../../api/api-error.js';
import { plainText, timestamp } from '../../api/fields.js';
import { defineRoute, type Route } from '../../api/route.js';
import { listKeys, toApiKey } from '../api-keys.js';

const path = '/api-keys';

const apiKey = z
  .object({
    id: z.string(),
    source: z.enum(['settings', 'api']),
    publicKeyPem: z.string(),
    scopes: scopeList,
    description: z.string().optional(),
    allowTokenReuse: z.boolean().optional(),
    createdAt: timestamp.optional(),
    revokedAt: timestamp.optional(),
  })
  .meta({ id: 'ApiKey' });

export function keyRoutes({ now }: Pick<Services, 'now'>): Route[] {
  return [
    defineRoute({
      method: 'POST',
      path,
      scope: 'keys',
      operationId: 'createApiKey',
      summary: "Register a public key, with some of the caller's own scopes",
      body: z.strictObject({
        publicKeyPem,
        scopes: scopeList,
        description: plainText.max(100).optional(),
        allowTokenReuse: z.boolean().optional(),
      }),
      response: apiKey,
      status: 201,
      transaction: true,
      async handler({ db, partner, body, requireScope }) {
        body.scopes.forEach(requireScope);
        const taken = (): ApiError =>
          new ApiError('already_exists', 'This public key has been registered. Make a new pair.');
        const keys = await listKeys(db, partner);
        if (keys.some((key) => key.publicKeyPem === body.publicKeyPem)) throw taken();
        const row = await db
          .insertInto('api_keys')
          .values({
            id: randomUUID(),
            partner: partner.identifier,
            public_key_pem: body.publicKeyPem,
            scopes: JSON.stringify([...new Set(body.scopes)]),
            description: body.description ?? null,
            allow_token_reuse: body.allowTokenReuse ?? null,
            created_at: new Date(now()),
          })
          .onConflict((conflict) => conflict.doNothing())
          .returningAll()
          .executeTakeFirstOrThrow(taken);
        return toApiKey(row);
      },
    }),
    defineRoute({
      method: 'GET',
      path,
      scope: 'keys',
      operationId: 'listApiKeys',
      summary: 'List API keys, revoked ones too',
      response: z.object({ apiKeys: z.array(apiKey) }),
      handler: async ({ db, partner }) => ({ apiKeys: await listKeys(db, partner) }),
    }),
    defineRoute({
      method: 'DELETE',
      path: `${path}/:id`,
      scope: 'keys',
      operationId: 'revokeApiKey',
      summary: 'Revoke an API key for good, even one from the settings',
      params: z.object({ id: z.string() }),
      transaction: true,
      async handler({ db, partner, params }) {
        const key = (await listKeys(db, partner)).find(({ id }) => id === params.id);
        if (!key) throw notFound('API key');
        await db
          .insertInto('revoked_keys')
          .values({
            partner: partner.identifier,
            public_key_pem: key.publicKeyPem,
            revoked_at: new Date(now()),
          })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      },
    }),
  ];
}
