import { gatewayTables } from './runtime.js';
import type { Runtime } from './runtime.js';
import type { AccountRow, WalletDb } from './tables.js';

/** Queues a webhook event about one account, as part of `tx`. */
export async function emitAccountEvent(
  runtime: Runtime,
  tx: WalletDb,
  {
    partner: identifier,
    kind,
    address,
    user_id,
  }: Pick<AccountRow, 'partner' | 'kind' | 'address' | 'user_id'>,
  type: string,
  fields: object,
): Promise<void> {
  const partner = { identifier };
  // CDP names a Solana account only in the events about signing.
  const hasAddress = kind !== 'solana' || type.endsWith('.signed');
  const body = { ...(hasAddress && { address }), ...fields, ...(user_id && { user_id }) };
  await runtime.management.webhooks.emit(gatewayTables(tx), { partner, type, body });
}
