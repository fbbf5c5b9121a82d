import { randomBytes } from 'node:crypto';
import { ApiError } from '@sunroom/server';
import { bytesToBigInt, concat, numberToHex } from 'viem';
import type { Hash, Hex } from 'viem';
import { formatUserOperationRequest, getUserOperationHash } from 'viem/account-abstraction';
import type { UserOperation } from 'viem/account-abstraction';
import { z } from 'zod';
import { rpcQuantity } from '../chain/bundler.js';
import type { Bundler } from '../chain/bundler.js';
import type { Chain } from '../chain/chain.js';
import { RpcError } from '../chain/endpoint.js';
import { fillFees } from '../chain/gas.js';
import { anyCaseAddress, hexBytes } from '../evm/addresses.js';
import type { NetworkName } from '../evm/networks.js';
import type { Call } from '../tables.js';
import { addressOn } from './accounts.js';
import type { SmartAccount } from './accounts.js';
import { CONTRACTS, encodeCalls } from './contracts.js';

export interface OperationRequest {
  network: NetworkName;
  calls: Call[];
  paymasterContext?: unknown;
  dataSuffix?: Hex | undefined;
}

/** Recovers to some address, so that estimating runs the whole check and does not revert. */
const STAND_IN_SIGNATURE: Hex = `0x${'f'.repeat(31)}${'0'.repeat(33)}7${'a'.repeat(63)}1c`;

const optionalQuantity = rpcQuantity.nullish().transform((value) => value ?? undefined);

const estimateSchema = z.object({
  preVerificationGas: rpcQuantity,
  verificationGasLimit: rpcQuantity,
  callGasLimit: rpcQuantity,
  paymasterVerificationGasLimit: optionalQuantity,
  paymasterPostOpGasLimit: optionalQuantity,
});

// Only these fields are taken, so that a paymaster cannot change the calls that were judged.
const SPONSORSHIP = {
  '0.6': z.object({ paymasterAndData: hexBytes, isFinal: z.boolean().optional() }),
  '0.8': z.object({
    paymaster: anyCaseAddress,
    paymasterData: hexBytes,
    paymasterVerificationGasLimit: rpcQuantity.optional(),
    paymasterPostOpGasLimit: rpcQuantity.optional(),
    isFinal: z.boolean().optional(),
  }),
};

/** Completes an operation with the bundler's estimates. The hash is worked out here, never trusted. */
export async function buildOperation(
  bundler: Bundler,
  account: SmartAccount,
  request: OperationRequest,
): Promise<{ hash: Hash; operation: object }> {
  const { contract, entryPoint } = account.deployment;
  const { entryPointVersion, wrapSignature } = CONTRACTS[contract];
  const chainId = await bundler.chain.chainId();
  const operation = {
    sender: account.address,
    // Each operation has a nonce key of its own, so none waits for another, or replaces it.
    nonce: bytesToBigInt(randomBytes(24)) << 64n,
    callData: concat([encodeCalls(request.calls), request.dataSuffix ?? '0x']),
    ...(await deploymentFields(bundler.chain, account)),
    ...(await fillFees(bundler.chain, {})),
    ...(entryPointVersion === '0.6' && { paymasterAndData: '0x' }),
    callGasLimit: 0n,
    verificationGasLimit: 0n,
    preVerificationGas: 0n,
    signature: wrapSignature(STAND_IN_SIGNATURE),
  } as UserOperation;

  /** True when the paymaster need not be asked again. */
  async function sponsor(method: string): Promise<boolean> {
    if (!bundler.paymaster) return true;
    const context = request.paymasterContext ?? null;
    const params = [
      formatUserOperationRequest(operation),
      entryPoint,
      numberToHex(chainId),
      context,
    ];
    const { isFinal = false, ...fields } = await bundler.paymaster
      .request<{ isFinal?: boolean }>(method, params, SPONSORSHIP[entryPointVersion])
      .catch(explainRefusal('the paymaster declined it'));
    Object.assign(operation, fields);
    return isFinal;
  }

  const isSponsored = await sponsor('pm_getPaymasterStubData');
  const params = [formatUserOperationRequest(operation), entryPoint];
  const estimate = await bundler
    .request('eth_estimateUserOperationGas', params, estimateSchema)
    .catch(explainRefusal('it would fail'));
  operation.preVerificationGas = estimate.preVerificationGas;
  operation.verificationGasLimit = estimate.verificationGasLimit;
  operation.callGasLimit = callGasLimit(request.calls, estimate.callGasLimit);
  if (operation.paymaster) {
    operation.paymasterVerificationGasLimit ??= estimate.paymasterVerificationGasLimit ?? 0n;
    operation.paymasterPostOpGasLimit ??= estimate.paymasterPostOpGasLimit ?? 0n;
  }
  if (!isSponsored) await sponsor('pm_getPaymasterData');

  const hash = getUserOperationHash({
    chainId,
    entryPointAddress: entryPoint,
    entryPointVersion,
    userOperation: operation,
  });
  return { hash, operation: formatUserOperationRequest(operation) };
}

async function deploymentFields(
  chain: Chain,
  { address, deployment }: SmartAccount,
): Promise<{ initCode: Hex } | { factory?: Hex; factoryData?: Hex }> {
  const { entryPointVersion, factoryCall } = CONTRACTS[deployment.contract];
  if (await chain.call((client) => client.getCode({ address }))) {
    return entryPointVersion === '0.6' ? { initCode: '0x' } : {};
  }
  if ((await addressOn(chain, deployment)) !== address) {
    const message = `The factory on ${chain.network} would deploy this account at another address.`;
    throw new ApiError('bad_gateway', message);
  }
  const { factory } = deployment;
  const factoryData = factoryCall('createAccount', deployment);
  if (entryPointVersion === '0.6') return { initCode: concat([factory, factoryData]) };
  return { factory, factoryData };
}

/** The bundler estimates only the whole, so that is added unless every call has its own limit. */
function callGasLimit(calls: readonly Call[], estimate: bigint): bigint {
  const overrides = calls.reduce((sum, call) => sum + BigInt(call.overrideGasLimit ?? 0), 0n);
  return calls.every((call) => call.overrideGasLimit) ? overrides : overrides + estimate;
}

function explainRefusal(because: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof RpcError && error.isRefusal)) throw error;
    const message = `The operation was not prepared, because ${because}: ${error.reason}`;
    throw new ApiError('invalid_request', message);
  };
}
