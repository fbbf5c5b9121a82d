import { parseInput } from '@sunroom/server';
import type { z } from 'zod';
import { getAccount } from '../accounts.js';
import { endUserTwin } from '../policy/authorize.js';
import type { Operation } from '../policy/authorize.js';
import type { Runtime } from '../runtime.js';
import { accountPolicyOf } from '../smart/accounts.js';
import type { Account, AccountKind } from '../tables.js';
import { KINDS } from './account-kinds.js';

interface DryRun<Kind extends AccountKind, Body> {
  kind: Kind;
  operation: Operation;
  body: z.ZodType<Body>;
  factsOf(body: Body, account: Account<Kind> | undefined): Promise<unknown>;
}

/** A dry run's input is the route's body, and an `address` if that account's policy is to count. */
export function defineDryRun<Kind extends AccountKind, Body>(
  runtime: Runtime,
  { kind, operation, body, factsOf }: DryRun<Kind, Body>,
): void {
  const policyOf = async (account: Account): Promise<string | null> =>
    account.kind === 'smart' ? accountPolicyOf(runtime, account) : account.policy_id;

  for (const name of new Set([operation, endUserTwin(operation)])) {
    runtime.management.policies.defineDryRun(name, async (input, partner) => {
      const { address } = parseInput(KINDS[kind].params.partial(), input, 'input');
      const account = address
        ? await getAccount(runtime.db, partner.identifier, kind, { address })
        : undefined;
      const facts = await factsOf(parseInput(body, input, 'input'), account);
      return { facts, accountPolicyId: account ? await policyOf(account) : null };
    });
  }
}
