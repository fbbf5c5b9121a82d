import type { Updateable, UpdateQueryBuilder } from 'kysely';
import { emitAccountEvent } from '../account-events.js';
import type { Runtime } from '../runtime.js';
import type {
  Account,
  OperationReceipt,
  SentTransaction,
  WalletDb,
  WalletTables,
} from '../tables.js';

type Change = Updateable<WalletTables['wallet_transactions']>;

export type NewTransaction = { nonce: number | undefined } & Pick<
  SentTransaction,
  'network' | 'hash' | 'signed' | 'is_replacement' | 'idempotency_key' | 'request_hash'
>;

/**
 * The steps in the life of what any kind of account sends. Each changes its row only from the
 * expected state, and emits in the same database transaction, so it is reported once however many
 * nodes see it.
 */
export class Lifecycle {
  readonly #runtime: Runtime;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  async create(tx: WalletDb, account: Account, fields: NewTransaction): Promise<SentTransaction> {
    const { now, settings } = this.#runtime;
    const sent = await tx
      .insertInto('wallet_transactions')
      .values({
        ...fields,
        kind: account.kind,
        address: account.address,
        status: 'open',
        created_at: now(),
        watch_until: now(settings.watcher.expireAfterMs),
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    if (!sent.is_replacement) {
      await emitAccountEvent(this.#runtime, tx, account, 'wallet.transaction.created', {
        // An EVM transaction is told by its address, as in CDP. For the others that says too little.
        ...(sent.kind !== 'evm' && namesOf(sent)),
        network: sent.network,
        created_at: sent.created_at.toISOString(),
      });
    }
    return sent;
  }

  /** Forgets a transaction that the node turned down, to free its nonce. False if it got out anyway. */
  refuse(sent: SentTransaction): Promise<boolean> {
    return this.#runtime.transaction(async (tx) => {
      const deleted = await tx
        .deleteFrom('wallet_transactions')
        .where('id', '=', sent.id)
        .where('broadcast_at', 'is', null)
        .returning('id')
        .executeTakeFirst();
      if (deleted && !sent.is_replacement) await this.#emitStep(tx, sent, 'failed');
      return deleted !== undefined;
    });
  }

  async markBroadcast(sent: SentTransaction): Promise<void> {
    const { now, settings } = this.#runtime;
    const watch_until = now(settings.watcher.expireAfterMs);
    const report_pending_at = now(settings.watcher.pendingAfterMs);
    await this.#runtime.transaction(async (tx) => {
      const changed = await this.#update(tx, sent, {
        broadcast_at: now(),
        report_pending_at,
        watch_until,
      })
        .where('broadcast_at', 'is', null)
        .executeTakeFirst();
      if (!changed) return;
      await this.#emitStep(tx, sent, 'broadcast');
      if (!sent.is_replacement) return;
      const { address, network, nonce } = sent;
      // The original can still win the race, so it is watched for as long as its replacement.
      await tx
        .updateTable('wallet_transactions')
        .set({ report_pending_at: null, watch_until })
        .where((row) => row.and({ address, network, nonce, status: 'open' }))
        .where('id', '!=', sent.id)
        .execute();
      await this.#emitStep(tx, sent, 'replaced');
    });
  }

  async markPending(sent: SentTransaction): Promise<void> {
    const fees = this.#runtime.carrier(sent).feesOf?.(sent.signed);
    await this.#runtime.transaction(async (tx) => {
      const changed = await this.#update(tx, sent, { report_pending_at: null })
        .where('report_pending_at', 'is not', null)
        .executeTakeFirst();
      if (!changed || !fees) return;
      await this.#emit(tx, sent, 'pending', {
        pending_since: (sent.broadcast_at ?? sent.created_at).toISOString(),
        max_fee_per_gas: String(fees.maxFeePerGas),
        max_priority_fee_per_gas: String(fees.maxPriorityFeePerGas),
      });
    });
  }

  async settle(
    sent: SentTransaction,
    status: 'confirmed' | 'failed',
    receipt?: OperationReceipt,
  ): Promise<void> {
    await this.#runtime.transaction(async (tx) => {
      const changed = await this.#update(tx, sent, {
        status,
        receipt: receipt && JSON.stringify(receipt),
      }).executeTakeFirst();
      if (changed) await this.#emitStep(tx, { ...sent, receipt: receipt ?? null }, status);
    });
  }

  async markOutrun(sent: SentTransaction): Promise<void> {
    const { db, now } = this.#runtime;
    await this.#update(db, sent, { outrun_at: now() }).execute();
  }

  async expire(sent: SentTransaction): Promise<void> {
    const { db, now } = this.#runtime;
    await this.#update(db, sent, { status: 'expired' })
      .where('watch_until', '<=', now())
      // `sent` may have been read before its broadcast. The next pass then reports it as pending.
      .where((row) =>
        row.or([row('report_pending_at', 'is', null), row('report_pending_at', '>', now())]),
      )
      .execute();
  }

  #update(db: WalletDb, { id }: SentTransaction, change: Change): OpenRowUpdate {
    return db
      .updateTable('wallet_transactions')
      .set(change)
      .where((row) => row.and({ id, status: 'open' }))
      .returning('id');
  }

  #emitStep(tx: WalletDb, sent: SentTransaction, step: string): Promise<void> {
    return this.#emit(tx, sent, step, { [`${step}_at`]: this.#runtime.now().toISOString() });
  }

  async #emit(tx: WalletDb, sent: SentTransaction, step: string, fields: object): Promise<void> {
    const account = await tx
      .selectFrom('wallet_accounts')
      .select(['partner', 'kind', 'address', 'user_id'])
      .where('address', '=', sent.address)
      .executeTakeFirstOrThrow();
    await emitAccountEvent(this.#runtime, tx, account, `wallet.transaction.${step}`, {
      ...namesOf(sent),
      network: sent.network,
      ...fields,
    });
  }
}

function namesOf({ kind, hash, receipt }: SentTransaction): object {
  switch (kind) {
    case 'evm':
      return { transaction_hash: hash };
    case 'smart':
      return { user_op_hash: hash, transaction_hash: receipt?.transactionHash };
    case 'solana':
      return { transaction_signature: hash };
  }
}

type Table = 'wallet_transactions';
type OpenRowUpdate = UpdateQueryBuilder<WalletTables, Table, Table, { id: string }>;
