import { randomUUID } from 'node:crypto';
import type { Policy } from '@sunroom/admin';
import type { Selectable } from 'kysely';
import { z } from 'zod';
import type { PolicyTables } from '../../../contracts/tables/policies.js';
import type { Partner } from '../../../domain/partners/settings.js';
import type { Services } from '../../../platform/services.js';
import { ApiError, notFound, parseInput } from '../../api/api-error.js';
import { timestamp, uuid } from '../../api/fields.js';
import { pageOf, pageQuery, readPage } from '../../api/paging.js';
import { defineRoute, type Route } from '../../api/route.js';
import { policyScope, type PolicySchemas } from '../../policies/rules.js';
import type { Vocabulary } from '../../policies/vocabulary.js';
import { policyWarnings } from '../../policies/warnings.js';

/** What Postgres says when a foreign key holds a row back: 23001 from version 18, 23503 before. */
const STILL_REFERENCED = ['23001', '23503'];

type PolicyRow = Selectable<PolicyTables['policies']>;

const path = '/policy-engine/policies';
const one = { path: `${path}/:id`, scope: 'policies', params: z.object({ id: uuid }) } as const;
const missing = (): ApiError => notFound('policy');

export function policyRoutes(
  { now, log }: Pick<Services, 'now' | 'log'>,
  schemas: PolicySchemas,
  vocabulary: Vocabulary,
): Route[] {
  const policy = z
    .object({
      id: uuid,
      scope: policyScope,
      description: z.string().optional(),
      rules: z.array(schemas.rule),
      createdAt: timestamp,
      updatedAt: timestamp,
      warnings: z.array(z.string()).optional(),
    })
    .meta({ id: 'Policy' });

  function present(partner: Partner, row: PolicyRow): Policy {
    const warnings = policyWarnings(vocabulary, partner, row.content.rules);
    return { ...toPolicy(row), ...(warnings.length > 0 && { warnings }) };
  }

  /** Few callers read the answer to a write, so the operator hears of its warnings too. */
  function presentSaved(partner: Partner, row: PolicyRow): Policy {
    const saved = present(partner, row);
    for (const warning of saved.warnings ?? []) {
      log.warn({ partner: partner.identifier, policyId: saved.id }, warning);
    }
    return saved;
  }

  return [
    defineRoute({
      method: 'POST',
      path,
      scope: 'policies',
      operationId: 'createPolicy',
      summary: 'Create a policy',
      body: schemas.input,
      response: policy,
      status: 201,
      transaction: true,
      async handler({ db, partner, body: { scope, ...content } }) {
        const row = await db
          .insertInto('policies')
          .values({
            id: randomUUID(),
            partner: partner.identifier,
            scope,
            content: JSON.stringify(content),
            created_at: new Date(now()),
            updated_at: new Date(now()),
          })
          .onConflict((conflict) => conflict.doNothing())
          .returningAll()
          .executeTakeFirstOrThrow(
            () => new ApiError('already_exists', 'There is a project policy already. Update it.'),
          );
        return presentSaved(partner, row);
      },
    }),
    defineRoute({
      method: 'GET',
      path,
      scope: 'policies',
      operationId: 'listPolicies',
      summary: 'List policies, newest first',
      query: pageQuery.extend({ scope: policyScope.optional() }),
      response: pageOf('policies', policy),
      async handler({ db, partner, query }) {
        const policies = db
          .selectFrom('policies')
          .selectAll()
          .where((row) => row.and({ partner: partner.identifier, scope: query.scope }));
        const { rows, nextPageToken } = await readPage(policies, query);
        return { policies: rows.map((row) => present(partner, row)), nextPageToken };
      },
    }),
    defineRoute({
      ...one,
      method: 'GET',
      operationId: 'getPolicyById',
      summary: 'Read a policy',
      response: policy,
      async handler({ db, partner, params: { id } }) {
        const row = await db
          .selectFrom('policies')
          .selectAll()
          .where((row) => row.and({ partner: partner.identifier, id }))
          .executeTakeFirstOrThrow(missing);
        return present(partner, row);
      },
    }),
    defineRoute({
      ...one,
      method: 'PUT',
      operationId: 'updatePolicy',
      summary: "Replace a policy's description and rules",
      body: schemas.update,
      response: policy,
      transaction: true,
      async handler({ db, partner, params: { id }, body: { scope, ...content } }) {
        const row = await db
          .updateTable('policies')
          .set((old) => ({
            content: JSON.stringify(content),
            revision: old('revision', '+', 1),
            updated_at: new Date(now()),
          }))
          .where((row) => row.and({ partner: partner.identifier, id }))
          .returningAll()
          .executeTakeFirstOrThrow(missing);
        // These depend on the stored scope. Throwing undoes the update.
        if (scope && scope !== row.scope) {
          throw new ApiError('invalid_request', "A policy's scope cannot change.");
        }
        parseInput(schemas.fitsScope, { ...content, scope: row.scope }, 'body');
        return presentSaved(partner, row);
      },
    }),
    defineRoute({
      ...one,
      method: 'DELETE',
      operationId: 'deletePolicy',
      summary: 'Delete a policy that is attached to nothing',
      transaction: true,
      async handler({ db, partner, params: { id } }) {
        try {
          await db
            .deleteFrom('policies')
            .where((row) => row.and({ partner: partner.identifier, id }))
            .returning('id')
            .executeTakeFirstOrThrow(missing);
        } catch (cause) {
          if (!STILL_REFERENCED.includes((cause as { code: string }).code)) throw cause;
          const message = 'The policy is attached to a user or an account. Detach it first.';
          throw new ApiError('policy_in_use', message, { cause });
        }
      },
    }),
  ];
}

function toPolicy(row: PolicyRow): Policy {
  return {
    id: row.id,
    scope: row.scope,
    ...row.content,
    createdAt: row.created_at.toISOString(),
    updatedAt: row.updated_at.toISOString(),
  };
}
