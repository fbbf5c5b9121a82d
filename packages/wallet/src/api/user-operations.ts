import { ApiError } from '@sunroom/server';
import { z } from 'zod';
import { hexBytes, storedAddress } from '../evm/addresses.js';
import { NETWORK_NAMES } from '../evm/networks.js';
import type { NetworkName } from '../evm/networks.js';
import type { Runtime } from '../runtime.js';
import type { SmartAccount } from '../smart/accounts.js';
import { findOperation } from '../smart/operations.js';
import { OPERATION_STATUSES, progressOf } from '../smart/status.js';
import type { PreparedOperation } from '../tables.js';

const MAX_CALLS = 100;

/** On `base`, the CDP SDK asks its server for a paymaster, and names this one when it gets none. */
const SDK_MISSING_PAYMASTER = /\/rpc\/v1\/base\/undefined$/;

/** An unsigned integer of so many bits, as a decimal string. */
export function uint(bits: number): z.ZodType<string, string> {
  return z
    .string()
    .refine(
      (text) => /^\d{1,78}$/.test(text) && BigInt(text) < 1n << BigInt(bits),
      `must be a whole number below 2^${bits}, as a string of digits`,
    );
}

export const networkFields = {
  network: z.enum(NETWORK_NAMES),
  paymasterUrl: z.string().optional().describe("Only the network's own paymasterUrl"),
};

const call = z.object({
  to: storedAddress,
  value: uint(256),
  data: hexBytes,
  overrideGasLimit: uint(64).optional(),
});

export const operationBody = z.object({
  ...networkFields,
  calls: z.array(call).min(1).max(MAX_CALLS),
  paymasterContext: z.record(z.string(), z.unknown()).optional(),
  dataSuffix: hexBytes.optional(),
});

export const operationSchema = z
  .object({
    network: z.string(),
    userOpHash: z.string(),
    calls: z.array(z.object({ to: z.string(), value: z.string(), data: z.string() })),
    status: z.enum(OPERATION_STATUSES),
    transactionHash: z.string().optional(),
    receipts: z
      .array(
        z.object({
          transactionHash: z.string(),
          blockHash: z.string(),
          blockNumber: z.number(),
          gasUsed: z.string(),
          revert: z.object({ data: z.string(), message: z.string() }).optional(),
        }),
      )
      .optional(),
    expiresAt: z.iso.datetime(),
  })
  .meta({ id: 'EvmUserOperation' });

/** A caller must not choose whom the gateway calls, nor a paymaster that charges the account. */
export function assertOwnPaymaster(
  runtime: Runtime,
  { network, paymasterUrl }: { network: NetworkName; paymasterUrl?: string | undefined },
): void {
  if (paymasterUrl === undefined || SDK_MISSING_PAYMASTER.test(paymasterUrl)) return;
  if (paymasterUrl === runtime.bundler(network).chain.settings.paymasterUrl) return;
  throw new ApiError(
    'invalid_request',
    `The gateway uses only the paymaster in its settings. Leave paymasterUrl out, or set it as the wallet plug-in's networks.${network}.paymasterUrl.`,
  );
}

export async function getOperation(
  runtime: Runtime,
  account: SmartAccount,
  hash: string,
): Promise<PreparedOperation> {
  const prepared = await findOperation(runtime, hash);
  if (prepared?.address === account.address) return prepared;
  throw new ApiError('not_found', 'There is no such user operation.');
}

export async function presentOperation(
  runtime: Runtime,
  account: SmartAccount,
  hash: string,
): Promise<z.infer<typeof operationSchema>> {
  const prepared = await getOperation(runtime, account, hash);
  const { status, receipt } = await progressOf(runtime, prepared);
  return {
    network: prepared.network,
    userOpHash: prepared.hash,
    calls: prepared.calls,
    status,
    ...(receipt && { transactionHash: receipt.transactionHash, receipts: [receipt] }),
    expiresAt: prepared.expires_at.toISOString(),
  };
}
