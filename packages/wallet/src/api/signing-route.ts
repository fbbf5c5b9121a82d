import { defineRoute } from '@sunroom/server';
import type { Route } from '@sunroom/server';
import { z } from 'zod';
import { emitAccountEvent } from '../account-events.js';
import { getAccount } from '../accounts.js';
import { authorize } from '../policy/authorize.js';
import type { Operation } from '../policy/authorize.js';
import type { Runtime } from '../runtime.js';
import type { Account } from '../tables.js';
import { KINDS } from './account-kinds.js';
import { defineDryRun } from './dry-runs.js';
import { walletAuth } from './wallet-auth.js';

type KeyKind = 'evm' | 'solana';

/** A decoded request: what the policies see, and how to sign exactly that. */
export interface Signable<Kind extends KeyKind> {
  facts: unknown;
  /** Judges the request as something else, if that is what it really is, and then gives true. */
  authorizeInstead?(account: Account<Kind>): Promise<boolean>;
  sign(account: Account<Kind>): Promise<string>;
}

interface Signing<Kind extends KeyKind, Body> {
  kind: Kind;
  operation: Operation;
  path: string;
  summary: string;
  event: string;
  body: z.ZodType<Body>;
  /** The field of the answer. */
  result: 'signature' | 'signedTransaction';
  /** A dry run may have no account. */
  decode(body: Body, account?: Account<Kind>): Signable<Kind> | Promise<Signable<Kind>>;
}

/** A route that signs with an account's key. It can also be tried in a policy dry run. */
export function signingRoute<Kind extends KeyKind, Body>(
  runtime: Runtime,
  signing: Signing<Kind, Body>,
): Route {
  const { kind, operation, summary, event, result } = signing;
  defineDryRun(runtime, {
    ...signing,
    factsOf: async (body, account) => (await signing.decode(body, account)).facts,
  });
  return defineRoute({
    ...walletAuth(runtime),
    method: 'POST',
    path: `${KINDS[kind].path}/:address/${signing.path}`,
    operationId: operation.replace('Sol', 'Solana'),
    summary,
    params: KINDS[kind].params,
    body: signing.body,
    response: z.object({ [result]: z.string() }),
    async handler({ partner, params, body }) {
      const account = await getAccount(runtime.db, partner.identifier, kind, params);
      const signable = await signing.decode(body, account);
      if (!(await signable.authorizeInstead?.(account))) {
        await authorize(runtime, account, operation, signable.facts);
      }
      const signed = await signable.sign(account);
      const fields = { signed_at: runtime.now().toISOString() };
      await runtime.transaction((tx) => emitAccountEvent(runtime, tx, account, event, fields));
      return { [result]: signed };
    },
  });
}
