import { encodeAbiParameters, encodeFunctionData, pad, parseAbi, parseAbiParameters } from 'viem';
import type { Address, Hex } from 'viem';
import { entryPoint06Address, entryPoint08Address } from 'viem/account-abstraction';
import type { Call, Deployment } from '../tables.js';

interface AccountContract {
  entryPointVersion: '0.6' | '0.8';
  defaultEntryPoint: Address;
  /** Both functions of the factory take the same arguments. */
  factoryCall(functionName: 'getAddress' | 'createAccount', deployment: Deployment): Hex;
  /** From the first owner's signature of the bare hash, to what the account checks. */
  wrapSignature(signature: Hex): Hex;
}

const SIMPLE_FACTORY = parseAbi([
  'function getAddress(address owner, uint256 salt)',
  'function createAccount(address owner, uint256 salt)',
]);
const COINBASE_FACTORY = parseAbi([
  'function getAddress(bytes[] owners, uint256 nonce)',
  'function createAccount(bytes[] owners, uint256 nonce)',
]);
const COINBASE_SIGNATURE = parseAbiParameters('(uint256 ownerIndex, bytes signatureData)');

/** Both accounts have these. */
const EXECUTION = parseAbi([
  'function execute(address target, uint256 value, bytes data)',
  'function executeBatch((address target, uint256 value, bytes data)[] calls)',
]);

export const CONTRACTS: Record<Deployment['contract'], AccountContract> = {
  simple: {
    entryPointVersion: '0.8',
    defaultEntryPoint: entryPoint08Address,
    factoryCall: (functionName, { owners, salt }) =>
      encodeFunctionData({ abi: SIMPLE_FACTORY, functionName, args: [owners[0], BigInt(salt)] }),
    wrapSignature: (signature) => signature,
  },
  coinbase: {
    entryPointVersion: '0.6',
    defaultEntryPoint: entryPoint06Address,
    factoryCall(functionName, { owners, salt }) {
      const args = [owners.map((owner) => pad(owner)), BigInt(salt)] as const;
      return encodeFunctionData({ abi: COINBASE_FACTORY, functionName, args });
    },
    wrapSignature: (signatureData) =>
      encodeAbiParameters(COINBASE_SIGNATURE, [{ ownerIndex: 0n, signatureData }]),
  },
};

export function encodeCalls(calls: readonly Call[]): Hex {
  const batch = calls.map(({ to, value, data }) => ({ target: to, value: BigInt(value), data }));
  const [only, second] = batch;
  if (!only || second) {
    return encodeFunctionData({ abi: EXECUTION, functionName: 'executeBatch', args: [batch] });
  }
  const args = [only.target, only.value, only.data] as const;
  return encodeFunctionData({ abi: EXECUTION, functionName: 'execute', args });
}

/** Coinbase's SpendPermissionManager. The CDP SDK knows it by this address on every network. */
export const PERMISSION_MANAGER: Address = '0xf85210B21cC50302F477BA56686d2019dC9b67Ad';

/** Stands for a network's own coin (ERC-7528). */
export const NATIVE_TOKEN: Address = '0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE';

export const PERMISSION_MANAGER_ABI = parseAbi([
  'struct Permission { address account; address spender; address token; uint160 allowance; uint48 period; uint48 start; uint48 end; uint256 salt; bytes extraData; }',
  'function approve(Permission permission) returns (bool)',
  'function revoke(Permission permission)',
  'function revokeAsSpender(Permission permission)',
  'function spend(Permission permission, uint160 value)',
  'function getHash(Permission permission) view returns (bytes32)',
  'function isApproved(Permission permission) view returns (bool)',
  'function isRevoked(Permission permission) view returns (bool)',
]);
