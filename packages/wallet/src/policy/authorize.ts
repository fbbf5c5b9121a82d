import { ApiError } from '@sunroom/server';
import type { Runtime } from '../runtime.js';
import type { Account } from '../tables.js';

export type Operation =
  | 'signEvmHash'
  | 'signEvmMessage'
  | 'signEvmTransaction'
  | 'signEvmTypedData'
  | 'sendEvmTransaction'
  | 'prepareUserOperation'
  | 'sendUserOperation'
  | 'signSolMessage'
  | 'signSolTransaction'
  | 'sendSolTransaction';

export function endUserTwin(operation: Operation): string {
  return operation.replace(/^(sign|send)(User)?/, '$1EndUser');
}

/** Erasing a user must not hand their funds to whoever erased them, so only the operator can. */
export function assertNotFrozen({ settings }: Runtime, account: Account): void {
  const { made_for_user, user_id, address } = account;
  if (!made_for_user || user_id || settings.releasedWallets.includes(address)) return;
  throw new ApiError(
    'forbidden',
    `${address} is the wallet of an erased user. To return its funds, have the gateway's ` +
      "operator list it in the wallet plug-in's releasedWallets.",
  );
}

/** Throws unless the policies accept. A user's wallet answers to the operation's end-user twin. */
export async function authorize(
  runtime: Runtime,
  account: Account,
  operation: Operation,
  facts: unknown,
): Promise<void> {
  assertNotFrozen(runtime, account);
  const partner = runtime.partner(account.partner);
  if (!partner) throw new ApiError('not_found', "The account's partner no longer exists.");
  const decision = await runtime.management.policies.decide({
    partner,
    operation: account.user_id ? endUserTwin(operation) : operation,
    facts,
    accountPolicyId: account.policy_id,
    userId: account.user_id,
    subject: account.address,
  });
  if (decision.action !== 'accept') throw new ApiError('policy_violation', decision.message);
}
