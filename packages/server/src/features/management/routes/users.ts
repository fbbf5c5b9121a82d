import type { User } from '@sunroom/admin';
import { sql, type Selectable, type SelectQueryBuilder } from 'kysely';
import { z } from 'zod';
import type { Db, Tables } from '../../../contracts/database.js';
import { contactsOfUser, isVerified } from '../../../domain/identity/contacts.js';
import { findUsers } from '../../../domain/identity/users.js';
import type { Partner } from '../../../domain/partners/settings.js';
import { reportRead, type ReadDeps } from '../../../domain/reads.js';
import { eraseUser, exportUser, type UserDataDeps } from '../../../domain/user-data.js';
import { notFound } from '../../api/api-error.js';
import { timestamp, uuid } from '../../api/fields.js';
import { pageOf, pageQuery, readPage } from '../../api/paging.js';
import { defineRoute, readerOf, type Route } from '../../api/route.js';
import { assertAttachable } from '../../policies/store.js';

type UserRow = Pick<Selectable<Tables['users']>, (typeof columns)[number]> & {
  policy_id: string | null;
};

const columns = [
  'seq',
  'id',
  'source',
  'subject',
  'email',
  'phone',
  'claims',
  'created_at',
] as const;

const one = {
  path: '/users/:userId',
  scope: 'users',
  params: z.object({ userId: z.string() }),
} as const;

const user = z
  .object({
    userId: z.string(),
    subject: z.string().nullable(),
    email: z.string().nullable(),
    phone: z.string().nullable(),
    emailVerified: z.boolean(),
    phoneVerified: z.boolean(),
    accountPolicy: uuid.nullable(),
    createdAt: timestamp,
  })
  .meta({ id: 'User' });

export function userRoutes(deps: UserDataDeps & ReadDeps): Route[] {
  return [
    defineRoute({
      method: 'GET',
      path: '/users',
      scope: 'users',
      operationId: 'listUsers',
      summary: 'List or find users, newest first',
      // Strict: a misspelt filter would list everyone, for a caller who may erase what it finds.
      query: z.strictObject({
        ...pageQuery.shape,
        subject: z.string().optional(),
        email: z.string().optional(),
        phone: z.string().optional(),
      }),
      response: pageOf('users', user),
      async handler(request) {
        const { db, partner } = request;
        const { pageSize, pageToken, ...search } = request.query;
        let users = selectUsers(db, partner);
        if (Object.keys(search).length > 0) {
          const ids = await findUsers(deps, partner.identifier, search);
          users = users.where('id', '=', sql<string>`any(${ids}::text[])`);
        }
        const { rows, nextPageToken } = await readPage(users, { pageSize, pageToken });
        const subjects = rows.map(({ id }) => ({ userId: id }));
        await reportRead(deps, { ...readerOf(request), what: 'users', subjects });
        return { users: rows.map(toUser), nextPageToken };
      },
    }),
    defineRoute({
      ...one,
      method: 'GET',
      operationId: 'getUser',
      summary: 'Read a user',
      response: user,
      async handler(request) {
        const { userId } = request.params;
        const found = await getUser(request.db, request.partner, userId);
        await reportRead(deps, { ...readerOf(request), what: 'user', subjects: [{ userId }] });
        return found;
      },
    }),
    // It answers with no body, which an idempotency key would keep beyond the user's erasure.
    defineRoute({
      ...one,
      method: 'PUT',
      scope: 'policies',
      operationId: 'setUserPolicy',
      summary: 'Attach a policy to a user in place of any other. "" or null detaches',
      body: z.strictObject({ accountPolicy: z.string().nullable() }),
      transaction: true,
      async handler({ db, partner, params, body: { accountPolicy } }) {
        const { userId } = await getUser(db, partner, params.userId);
        if (!accountPolicy) {
          await db.deleteFrom('user_policies').where('user_id', '=', userId).execute();
          return;
        }
        await assertAttachable(db, partner.identifier, accountPolicy);
        const attachment = { user_id: userId, policy_id: accountPolicy };
        await db
          .insertInto('user_policies')
          .values(attachment)
          .onConflict((conflict) => conflict.column('user_id').doUpdateSet(attachment))
          .execute();
      },
    }),
    defineRoute({
      ...one,
      method: 'GET',
      path: `${one.path}/export`,
      operationId: 'exportUser',
      summary: 'Export all that is held about a user',
      response: z.looseObject({}) as z.ZodType<object>,
      async handler(request) {
        const { partner, reader } = readerOf(request);
        const data = await exportUser(deps, { partner, userId: request.params.userId }, reader);
        if (!data) throw notFound('user');
        return data;
      },
    }),
    defineRoute({
      ...one,
      method: 'DELETE',
      operationId: 'eraseUser',
      summary: 'Erase a user and their data, and end their sessions',
      async handler(request) {
        const { partner, reader } = readerOf(request);
        const wasThere = await eraseUser(deps, { partner, userId: request.params.userId }, reader);
        if (!wasThere) throw notFound('user');
      },
    }),
  ];
}

export async function getUser(db: Db, partner: Partner, id: string): Promise<Required<User>> {
  const users = selectUsers(db, partner).where('id', '=', id);
  return toUser(await users.executeTakeFirstOrThrow(() => notFound('user')));
}

function selectUsers(db: Db, partner: Partner): SelectQueryBuilder<Tables, 'users', UserRow> {
  const policy = db.selectFrom('user_policies').select('policy_id');
  return db
    .selectFrom('users')
    .select(columns)
    .select(policy.where('user_id', '=', sql<string>`users.id`).as('policy_id'))
    .where('partner', '=', partner.identifier);
}

function toUser(row: UserRow): Required<User> {
  const { email, phone } = contactsOfUser(row);
  return {
    userId: row.id,
    subject: row.source === 'token' ? row.subject : null,
    email: email.address,
    phone: phone.address,
    emailVerified: isVerified(email),
    phoneVerified: isVerified(phone),
    accountPolicy: row.policy_id,
    createdAt: row.created_at.toISOString(),
  };
}
