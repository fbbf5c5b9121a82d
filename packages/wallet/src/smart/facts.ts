import { RequestParts, Unevaluable } from '@sunroom/server';
import { encodeFunctionData, isAddressEqual, maxUint256 } from 'viem';
import type { AbiFunction, Address, Hex } from 'viem';
import { callDecoder } from '../evm/calldata.js';
import type { NetworkName } from '../evm/networks.js';
import { TOKEN_ABIS } from '../evm/token-abis.js';
import { sendFacts } from '../policy/facts.js';
import type { TransactionFacts } from '../policy/facts.js';
import { sumCents } from '../policy/usd-value.js';
import type { Runtime } from '../runtime.js';
import type { Call } from '../tables.js';
import { NATIVE_TOKEN, PERMISSION_MANAGER, PERMISSION_MANAGER_ABI } from './contracts.js';

interface KnownCall {
  abi: AbiFunction;
  args: readonly unknown[];
}

const readTokenCall = callReader(TOKEN_ABIS.erc20);
const readManagerCall = callReader(PERMISSION_MANAGER_ABI);

/** Each call as it is, and again with the operation's total, so that splitting a sum gains nothing. */
export async function operationFacts(
  runtime: Runtime,
  { network, calls }: { network: NetworkName; calls: readonly Call[] },
  entryPoint: Address | undefined,
): Promise<RequestParts> {
  const each = await Promise.all(
    calls.map(async (call) => ({
      ...(await sendFacts(runtime, { ...call, value: BigInt(call.value) }, network)),
      hiddenValue: hiddenValueOf(call, entryPoint),
    })),
  );
  const own = each.map((facts, index) => ({ name: `calls[${index}]`, facts }));
  if (each.length === 1) return new RequestParts(own);
  const totals = withTotals(each).map((facts, index) => ({
    name: `the total of the calls, as if calls[${index}] moved it`,
    facts,
  }));
  return new RequestParts([...own, ...totals]);
}

function hiddenValueOf({ to, data }: Call, entryPoint?: Address): Unevaluable | undefined {
  if (data === '0x') return undefined;
  if (entryPoint && isAddressEqual(to, entryPoint)) {
    return new Unevaluable("a call to the EntryPoint can withdraw the account's deposit");
  }
  if (!isAddressEqual(to, PERMISSION_MANAGER)) return undefined;
  const call = readManagerCall(data);
  const permission = call?.args[0] as { token: Address } | undefined;
  const isHarmless = call && (call.abi.name !== 'approve' || permission?.token !== NATIVE_TOKEN);
  return isHarmless ? undefined : new Unevaluable('a spend permission has no fixed value');
}

/** A call takes on only the totals that it adds to: a token transfer does not answer for ether. */
function withTotals(calls: readonly TransactionFacts[]): TransactionFacts[] {
  const value = calls.reduce((sum, call) => sum + call.value, 0n);
  const cents = sumCents(calls.map((call) => call.usdCents).filter((c) => typeof c === 'string'));
  const tokenCalls = calls.map(({ to, data }) => {
    const call = readTokenCall(data);
    return call && { ...call, group: `${to?.toLowerCase()} ${call.abi.name}` };
  });

  return calls.map((call, index) => {
    const own = tokenCalls[index];
    const alike = tokenCalls.filter((other) => other?.group === own?.group);
    const addsCents = typeof call.usdCents === 'string' && call.usdCents !== '0';
    return {
      ...call,
      value: call.value > 0n ? value : 0n,
      usdCents: addsCents ? cents : call.usdCents,
      data: own ? withSummedAmount(own, alike) : call.data,
    };
  });
}

/** The amount is the last argument of every ERC-20 function. */
function withSummedAmount({ abi, args }: KnownCall, alike: (KnownCall | undefined)[]): Hex {
  const sum = alike.reduce((total, call) => total + (call?.args.at(-1) as bigint), 0n);
  const amount = sum < maxUint256 ? sum : maxUint256;
  return encodeFunctionData({ abi: [abi], args: [...args.slice(0, -1), amount] });
}

function callReader(functions: readonly AbiFunction[]): (data: Hex) => KnownCall | undefined {
  const decoders = functions.map((abi) => ({ abi, decode: callDecoder(abi) }));
  return (data) => {
    try {
      return decoders.flatMap(({ abi, decode }) => {
        const args = decode(data);
        return args ? [{ abi, args }] : [];
      })[0];
    } catch (error) {
      // A criterion that reads these arguments will meet the same error, and refuse the call.
      if (error instanceof Unevaluable) return undefined;
      throw error;
    }
  };
}
