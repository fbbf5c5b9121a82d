import { ApiError } from '@sunroom/server';
import { recoverAddress, serializeSignature } from 'viem';
import type { Hash, Hex } from 'viem';
import { isSmartAccount, keyOf, partnerAccounts } from '../accounts.js';
import type { TypedData, TypedValue } from '../evm/typed-data.js';
import { signHash } from '../keys/signer.js';
import { assertNotFrozen, authorize } from '../policy/authorize.js';
import type { Runtime } from '../runtime.js';
import { sendOnce } from '../sending/sender.js';
import type { Idempotency, Signed } from '../sending/sender.js';
import type { Account, PreparedOperation } from '../tables.js';
import { accountPolicyOf, findOwner } from './accounts.js';
import type { SmartAccount } from './accounts.js';
import { buildOperation } from './build-operation.js';
import type { OperationRequest } from './build-operation.js';
import { CONTRACTS } from './contracts.js';
import { operationFacts } from './facts.js';

/** Its fees, and a paymaster's promise, go stale. */
const SIGN_WITHIN_MS = 10 * 60_000;
const KEEP_UNSENT_MS = 24 * 3600_000;

type Step = 'prepareUserOperation' | 'sendUserOperation';

async function authorizeOperation(
  runtime: Runtime,
  account: SmartAccount,
  steps: Step[],
  request: Pick<OperationRequest, 'network' | 'calls'>,
): Promise<void> {
  const facts = await operationFacts(runtime, request, account.deployment.entryPoint);
  const policy_id = await accountPolicyOf(runtime, account);
  for (const step of steps) await authorize(runtime, { ...account, policy_id }, step, facts);
}

export async function prepareOperation(
  runtime: Runtime,
  account: SmartAccount,
  request: OperationRequest,
): Promise<PreparedOperation> {
  await authorizeOperation(runtime, account, ['prepareUserOperation'], request);
  return buildAndStore(runtime, account, request);
}

/** Sends a prepared operation, with the signature that its owner made of the hash. */
export function sendOperation(
  runtime: Runtime,
  account: SmartAccount,
  prepared: PreparedOperation,
  { signature, idempotency }: { signature: Hex; idempotency: Idempotency | undefined },
): Promise<string> {
  const { hash, network } = prepared;
  return sendOnce(runtime, {
    account,
    network,
    request: hash,
    isSingleUse: true,
    idempotency,
    async prepare() {
      runtime.bundler(network);
      assertFresh(runtime, prepared);
      const signer = await recoverAddress({ hash, signature }).catch(() => undefined);
      if (signer !== account.deployment.owners[0]) {
        const message =
          "The signature is not the owner's. Sign the bare userOpHash, with no prefix.";
        throw new ApiError('invalid_request', message);
      }
      await authorizeOperation(runtime, account, ['sendUserOperation'], prepared);
      return async () => withSignature(account, prepared, signature);
    },
  });
}

/** Prepares, signs and sends, for an account whose owner's key the gateway holds. */
export function prepareAndSend(
  runtime: Runtime,
  account: SmartAccount,
  request: OperationRequest,
  idempotency: Idempotency | undefined,
): Promise<string> {
  return sendOnce(runtime, {
    account,
    network: request.network,
    request: JSON.stringify(request.calls),
    idempotency,
    async prepare() {
      const owner = await findOwner(runtime, account);
      if (!owner || owner.user_id !== account.user_id) {
        throw new ApiError(
          'invalid_request',
          "The gateway does not hold the owner's key. Prepare the operation, sign it and send it.",
        );
      }
      assertNotFrozen(runtime, owner);
      // CDP has no rules for preparing an end user's operation.
      const steps: Step[] = account.user_id ? [] : ['prepareUserOperation'];
      await authorizeOperation(runtime, account, [...steps, 'sendUserOperation'], request);
      const prepared = await buildAndStore(runtime, account, request);
      const signature = await signHash(runtime.settings.signer, keyOf(owner), prepared.hash);
      return async () => withSignature(account, prepared, serializeSignature(signature));
    },
  });
}

/**
 * The CDP SDK has the owner sign an operation as a bare hash. Any bundler would take that
 * signature, so asking for it is judged as sending the operation. False for any other hash.
 */
export async function authorizeIfOperation(
  runtime: Runtime,
  owner: Account,
  hash: Hash,
): Promise<boolean> {
  const prepared = await findOperation(runtime, hash);
  if (!prepared) return false;
  const account = await partnerAccounts(runtime.db, owner.partner, 'smart')
    .where('address', '=', prepared.address)
    .executeTakeFirst();
  if (account?.deployment.owners[0] !== owner.address) return false;
  assertNotFrozen(runtime, owner);
  assertFresh(runtime, prepared);
  await authorizeOperation(runtime, account, ['sendUserOperation'], prepared);
  return true;
}

/** On EntryPoint 0.8 an operation's hash is typed data, whose rules know nothing of its calls. */
export async function assertNotOperation({ db }: Runtime, data: TypedData): Promise<void> {
  if (data.primaryType !== 'PackedUserOperation') return;
  const { sender } = data.message as { sender?: TypedValue };
  if (sender?.type !== 'address' || !(await isSmartAccount(db, String(sender.value)))) return;
  throw new ApiError(
    'invalid_request',
    'The typed data is a user operation of a smart account. Prepare it, and sign its hash.',
  );
}

export function findOperation(
  { db }: Runtime,
  hash: string,
): Promise<PreparedOperation | undefined> {
  return db
    .selectFrom('wallet_operations')
    .selectAll()
    .where('hash', '=', hash.toLowerCase() as Hash)
    .executeTakeFirst();
}

async function buildAndStore(
  runtime: Runtime,
  account: SmartAccount,
  request: OperationRequest,
): Promise<PreparedOperation> {
  const { db, now } = runtime;
  const { network, calls } = request;
  const { hash, operation } = await buildOperation(runtime.bundler(network), account, request);
  const sent = db.selectFrom('wallet_transactions').select('hash');
  await db
    .deleteFrom('wallet_operations')
    .where('address', '=', account.address)
    .where('expires_at', '<', now(-KEEP_UNSENT_MS))
    .where('hash', 'not in', sent.where('address', '=', account.address).$castTo<{ hash: Hash }>())
    .execute();
  return db
    .insertInto('wallet_operations')
    .values({
      hash,
      address: account.address,
      network,
      calls: JSON.stringify(calls),
      operation: JSON.stringify(operation),
      created_at: now(),
      expires_at: now(SIGN_WITHIN_MS),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

function assertFresh({ now }: Runtime, { expires_at }: PreparedOperation): void {
  if (expires_at > now()) return;
  throw new ApiError('invalid_request', 'The user operation has expired. Prepare it again.');
}

function withSignature(
  { deployment }: SmartAccount,
  { hash, operation }: PreparedOperation,
  ownerSignature: Hex,
): Signed {
  const signature = CONTRACTS[deployment.contract].wrapSignature(ownerSignature);
  return {
    hash,
    signed: JSON.stringify([{ ...operation, signature }, deployment.entryPoint]),
    // The nonce is this operation's alone, so if it is used, the operation has been mined.
    doubtfulRefusal: /AA25/,
  };
}
