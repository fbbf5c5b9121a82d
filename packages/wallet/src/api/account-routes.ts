import { ApiError, defineRoute, pageOf, pageQuery, readPage } from '@sunroom/server';
import type { Partner, Route, RouteRequest } from '@sunroom/server';
import { z } from 'zod';
import { getAccount, partnerAccounts } from '../accounts.js';
import type { NewAccount } from '../accounts.js';
import { gatewayTables } from '../runtime.js';
import type { Runtime } from '../runtime.js';
import type { AccountKind, AccountRow } from '../tables.js';
import { KINDS } from './account-kinds.js';
import { walletAuth } from './wallet-auth.js';

const name = z
  .string()
  .regex(
    /^[A-Za-z0-9][A-Za-z0-9-]{0,34}[A-Za-z0-9]$/,
    'must be 2 to 36 letters, digits and inner hyphens',
  );

export const accountChanges = z.object({
  name: name.optional(),
  accountPolicy: z.string().optional().describe('A policy id, or "" for none'),
});

type Changes = z.infer<typeof accountChanges>;

const accountSchema = z.object({
  address: z.string(),
  name: z.string().optional(),
  policies: z.array(z.string()),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
});

const SCHEMAS = {
  evm: accountSchema.meta({ id: 'EvmAccount' }),
  smart: accountSchema.extend({ owners: z.array(z.string()) }).meta({ id: 'EvmSmartAccount' }),
  solana: accountSchema.meta({ id: 'SolanaAccount' }),
};

type WireAccount = z.infer<typeof accountSchema> & { owners?: string[] | undefined };

interface Creation<Body extends Changes> {
  body: z.ZodType<Body>;
  create(partner: string, body: Body): Promise<NewAccount>;
}

/** Create, update, list and read, which are the same for every kind of account. */
export function accountRoutes<Body extends Changes>(
  runtime: Runtime,
  kind: AccountKind,
  creation: Creation<Body>,
): Route[] {
  const { db, management } = runtime;
  const { path, typeName, noun, params } = KINDS[kind];
  const response: z.ZodType<WireAccount> = SCHEMAS[kind];
  const reading = { method: 'GET', scope: 'wallets' } as const;
  // No key is involved, and the CDP SDK sends no wallet token for these.
  const writing = kind === 'smart' ? ({ scope: 'wallets' } as const) : walletAuth(runtime);

  async function presenter(partner: Partner): Promise<(account: AccountRow) => WireAccount> {
    const projectPolicy = await management.policies.projectPolicyId(gatewayTables(db), partner);
    return (account) => ({
      address: account.address,
      owners: account.deployment?.owners,
      name: account.name ?? undefined,
      policies: [projectPolicy, account.policy_id].filter((id) => id !== null),
      createdAt: account.created_at.toISOString(),
      updatedAt: account.updated_at.toISOString(),
    });
  }
  const present = async (partner: Partner, account: AccountRow): Promise<WireAccount> =>
    (await presenter(partner))(account);

  /** The columns to write. Detaching a policy loosens the rules, so it needs the scope too. */
  async function readChanges(
    request: RouteRequest<unknown, unknown, Changes>,
  ): Promise<Partial<Pick<AccountRow, 'name' | 'policy_id'>>> {
    const { name, accountPolicy } = request.body;
    if (accountPolicy === undefined) return { name };
    request.requireScope('policies');
    if (accountPolicy === '') return { name, policy_id: null };
    await management.policies.assertAttachable(request.db, request.partner, accountPolicy);
    return { name, policy_id: accountPolicy };
  }

  return [
    defineRoute({
      ...writing,
      method: 'POST',
      path,
      operationId: `create${typeName}`,
      summary: `Create ${noun}`,
      body: creation.body,
      response,
      status: 201,
      async handler(request) {
        const columns = await readChanges(request);
        const row = await creation.create(request.partner.identifier, request.body);
        const account = await db
          .insertInto('wallet_accounts')
          .values({ ...row, ...columns })
          .returningAll()
          .executeTakeFirstOrThrow()
          .catch(explainTakenName);
        return present(request.partner, account);
      },
    }),
    defineRoute({
      ...writing,
      method: 'PUT',
      path: `${path}/:address`,
      operationId: `update${typeName}`,
      summary: `Rename ${noun}, or attach or detach its policy`,
      params,
      body: accountChanges,
      response,
      async handler(request) {
        const { address } = await getAccount(db, request.partner.identifier, kind, request.params);
        const account = await db
          .updateTable('wallet_accounts')
          .set({ ...(await readChanges(request)), updated_at: runtime.now() })
          .where('address', '=', address)
          .returningAll()
          .executeTakeFirstOrThrow()
          .catch(explainTakenName);
        return present(request.partner, account);
      },
    }),
    defineRoute({
      ...reading,
      path,
      operationId: `list${typeName}s`,
      summary: 'List these accounts, oldest first',
      query: pageQuery,
      response: pageOf('accounts', response),
      async handler({ partner, query }) {
        const accounts = partnerAccounts(db, partner.identifier, kind);
        const { rows, nextPageToken } = await readPage(accounts, query, 'asc');
        return { accounts: rows.map(await presenter(partner)), nextPageToken };
      },
    }),
    defineRoute({
      ...reading,
      path: `${path}/by-name/:name`,
      operationId: `get${typeName}ByName`,
      summary: `Read ${noun} by its name`,
      params: z.object({ name }),
      response,
      handler: async (request) =>
        present(
          request.partner,
          await getAccount(db, request.partner.identifier, kind, request.params),
        ),
    }),
    defineRoute({
      ...reading,
      path: `${path}/:address`,
      operationId: `get${typeName}`,
      summary: `Read ${noun}`,
      params,
      response,
      handler: async (request) =>
        present(
          request.partner,
          await getAccount(db, request.partner.identifier, kind, request.params),
        ),
    }),
  ];
}

function explainTakenName(error: unknown): never {
  if ((error as { constraint?: string }).constraint !== 'wallet_account_names') throw error;
  throw new ApiError('already_exists', 'Another account has this name.');
}
