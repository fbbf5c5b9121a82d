import { createRequire } from 'node:module';
import {
  concat,
  ContractFunctionRevertedError,
  getAddress,
  parseEther,
  parseEventLogs,
  toHex,
} from 'viem';
import { formatUserOperation, toPackedUserOperation } from 'viem/account-abstraction';
import { rpcError, serveRpc } from './json-rpc.js';

const require = createRequire(import.meta.url);

const ENTRY_POINTS = {
  '0.6': require('account-abstraction-0.6/artifacts/EntryPoint.json'),
  '0.8': require('@account-abstraction/contracts/artifacts/EntryPoint.json'),
};
const simpleFactory = require('@account-abstraction/contracts/artifacts/SimpleAccountFactory.json');

const QUANTITY = /^0x(0|[1-9a-f][\da-f]*)$/;
const BYTES = /^0x([\da-f]{2})*$/i;
const COMMON_FIELDS = {
  sender: /^0x[\da-f]{40}$/i,
  nonce: QUANTITY,
  callData: BYTES,
  callGasLimit: QUANTITY,
  verificationGasLimit: QUANTITY,
  preVerificationGas: QUANTITY,
  maxFeePerGas: QUANTITY,
  maxPriorityFeePerGas: QUANTITY,
  signature: BYTES,
};
const FACTORY_FIELDS = { factory: BYTES, factoryData: BYTES };
const PAYMASTER_FIELDS = {
  paymaster: BYTES,
  paymasterData: BYTES,
  paymasterVerificationGasLimit: QUANTITY,
  paymasterPostOpGasLimit: QUANTITY,
};

export async function deploy(anvil, { abi, bytecode }, ...args) {
  const hash = anvil.client.deployContract({
    abi,
    bytecode,
    args,
    account: anvil.bank,
    chain: null,
  });
  return getAddress((await anvil.mined(hash)).contractAddress);
}

export const deployEntryPoint = (anvil, version) => deploy(anvil, ENTRY_POINTS[version]);

/** The real EntryPoint 0.8 and SimpleAccountFactory, as the option `smartAccounts`. */
export async function deploySimpleAccounts(anvil) {
  const entryPoint = await deployEntryPoint(anvil, '0.8');
  return {
    contract: 'simple',
    entryPoint,
    factory: await deploy(anvil, simpleFactory, entryPoint),
  };
}

/** A bundler that checks every field, and puts each operation through `handleOps` at once. */
export async function startBundler(anvil, entryPoint, version = '0.8') {
  const { client } = anvil;
  const { abi } = ENTRY_POINTS[version];
  const account = (await client.getAddresses())[1];
  const contract = { address: entryPoint, abi, account, chain: null };
  const receipts = new Map();
  let queue = Promise.resolve();

  function read(operation, address, { isEstimate = false } = {}) {
    if (address !== entryPoint) throw rpcError(-32602, 'unsupported entry point');
    const fields =
      version === '0.6'
        ? { ...COMMON_FIELDS, initCode: BYTES, paymasterAndData: BYTES }
        : {
            ...COMMON_FIELDS,
            ...(operation.factory && FACTORY_FIELDS),
            ...(operation.paymaster && PAYMASTER_FIELDS),
          };
    for (const name of new Set([...Object.keys(fields), ...Object.keys(operation)])) {
      if (isEstimate && name.endsWith('GasLimit') && !(name in operation)) continue;
      if (!fields[name]?.test(operation[name])) throw rpcError(-32602, `invalid ${name}`);
    }
    return formatUserOperation(operation);
  }
  const pack = (operation) => (version === '0.6' ? operation : toPackedUserOperation(operation));

  /** The EntryPoint's reason for refusing, if it does. */
  async function refusalOf(operation) {
    const args = [[pack(operation)], account];
    try {
      await client.simulateContract({
        ...contract,
        functionName: 'handleOps',
        args,
        gas: 5_000_000n,
      });
    } catch (error) {
      return error.walk((inner) => inner instanceof ContractFunctionRevertedError).data.args[1];
    }
  }

  async function bundle(operation) {
    const refusal = await refusalOf(operation);
    if (refusal) throw rpcError(refusal.startsWith('AA24') ? -32507 : -32500, refusal);
    const args = [[pack(operation)], account];
    const mined = await anvil.mined(
      client.writeContract({ ...contract, functionName: 'handleOps', args, gas: 5_000_000n }),
    );
    const events = parseEventLogs({ abi, logs: mined.logs });
    const named = (name) => events.find(({ eventName }) => eventName === name)?.args;
    const { userOpHash, success, actualGasUsed } = named('UserOperationEvent');
    const { transactionHash, blockHash, blockNumber } = mined;
    receipts.set(userOpHash, {
      userOpHash,
      success,
      reason: named('UserOperationRevertReason')?.revertReason,
      actualGasUsed: toHex(actualGasUsed),
      receipt: { transactionHash, blockHash, blockNumber: toHex(blockNumber) },
    });
    return userOpHash;
  }

  return serveRpc({
    async eth_estimateUserOperationGas(...params) {
      const gas = {
        preVerificationGas: 60_000n,
        verificationGasLimit: 1_500_000n,
        callGasLimit: 400_000n,
      };
      const paymasterGas = { paymasterVerificationGasLimit: 100_000n, paymasterPostOpGasLimit: 0n };
      const given = read(...params, { isEstimate: true });
      const limits = { ...gas, ...(given.paymaster && paymasterGas) };
      // With no fees and a stand-in signature, only that signature may be wrong.
      const refusal = await refusalOf({
        ...given,
        ...limits,
        maxFeePerGas: 0n,
        maxPriorityFeePerGas: 0n,
      });
      if (!refusal?.startsWith('AA24')) throw rpcError(-32500, refusal);
      return Object.fromEntries(
        Object.entries(limits).map(([name, value]) => [name, toHex(value)]),
      );
    },
    eth_sendUserOperation(...params) {
      const operation = read(...params);
      return (queue = queue.catch(() => {}).then(() => bundle(operation)));
    },
    eth_getUserOperationReceipt: (hash) => receipts.get(hash) ?? null,
    eth_getUserOperationByHash: (hash) =>
      receipts.has(hash) ? { entryPoint, ...receipts.get(hash).receipt } : null,
  });
}

/** An ERC-7677 service, for a contract that pays for anything. It declines a context of `{ decline }`. */
export async function startPaymaster(anvil, entryPoint, version = '0.8') {
  const paymaster = getAddress(toHex(0xfee, { size: 20 }));
  // Whatever it is asked, it returns an empty context and no objection.
  await anvil.client.setCode({ address: paymaster, bytecode: '0x60405f5260605ff3' });
  const { abi } = ENTRY_POINTS[version];
  const deposit = { address: entryPoint, abi, functionName: 'depositTo', args: [paymaster] };
  await anvil.mined(
    anvil.client.writeContract({
      ...deposit,
      value: parseEther('10'),
      account: anvil.bank,
      chain: null,
    }),
  );
  const chainId = toHex(await anvil.client.getChainId());
  const answer = (paymasterData) => (_operation, address, chain, context) => {
    if (address !== entryPoint || chain !== chainId) throw rpcError(-32602, 'unsupported');
    if (context?.decline) throw rpcError(-32001, 'over the budget');
    const fields =
      version === '0.6'
        ? { paymasterAndData: concat([paymaster, paymasterData]) }
        : { paymaster, paymasterData };
    return { ...fields, ...context?.alsoAnswer };
  };
  return serveRpc({
    pm_getPaymasterStubData: answer('0x00'),
    pm_getPaymasterData: answer('0xbeef'),
  });
}
