import { accountsOf, newAccount } from '../accounts.js';
import type { NewAccount } from '../accounts.js';
import type { Runtime } from '../runtime.js';
import { newSmartAccount } from '../smart/accounts.js';
import type { Account, AccountKind } from '../tables.js';

export interface User {
  partner: string;
  userId: string;
}

/** Finds or creates the user's account of one kind. */
export async function walletOf<Kind extends AccountKind>(
  runtime: Runtime,
  user: User,
  kind: Kind,
): Promise<Account<Kind>> {
  const [existing] = await accountsOf(runtime.db, user.partner, kind)
    .where('user_id', '=', user.userId)
    .execute();
  if (existing) return existing as Account<Kind>;
  await runtime.db
    .insertInto('wallet_accounts')
    .values({ ...(await create(runtime, user, kind)), user_id: user.userId, made_for_user: true })
    // Two tabs can sign in at once. The first key stays, and the other is never shown to anyone.
    .onConflict((conflict) => conflict.columns(['user_id', 'kind']).doNothing())
    .execute();
  return walletOf(runtime, user, kind);
}

async function create(runtime: Runtime, user: User, kind: AccountKind): Promise<NewAccount> {
  if (kind !== 'smart') return newAccount(runtime, user.partner, kind);
  const owner = await walletOf(runtime, user, 'evm');
  return newSmartAccount(runtime, user.partner, [owner.address]);
}
