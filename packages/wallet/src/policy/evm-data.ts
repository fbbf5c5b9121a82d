import { compileComparison } from '@sunroom/server';
import type { walletCriteria } from '@sunroom/server';
import type { AbiFunction, AbiParameter, Hex } from 'viem';
import { z } from 'zod';
import { normalForm, SCALAR } from '../evm/abi-values.js';
import { callDecoder } from '../evm/calldata.js';
import { PARAMETER_ALIASES, TOKEN_ABIS } from '../evm/token-abis.js';
import { compileMembership } from './membership.js';

type Criterion = z.infer<typeof walletCriteria.evmData>;
type ParameterCondition = NonNullable<Criterion['conditions'][number]['params']>[number];
type ArgumentsTest = (args: readonly unknown[]) => boolean;

// `uint` is no canonical type: it would give a selector that matches no call.
const CANONICAL_TYPE = /^(u?int\d+|address|bool|bytes\d*|string|tuple)(\[\d*\])*$/;

const parameterSchema: z.ZodType<AbiParameter> = z.object({
  name: z.string().optional(),
  type: z.string().regex(CANONICAL_TYPE),
  get components() {
    return z.array(parameterSchema).optional();
  },
});
const inputsSchema = z.array(parameterSchema);

/** Holds when the data calls a function that the conditions name, and meets all that name it. */
export function compileEvmData({ abi, conditions }: Criterion): (data: Hex) => boolean {
  const names = new Set(conditions.map((condition) => condition.function));
  const calls = [...names].flatMap((name) => {
    const params = conditions.flatMap((c) => (c.function === name ? (c.params ?? []) : []));
    return functionsNamed(abi, name).map((abiFunction) => ({
      decode: callDecoder(abiFunction),
      tests: params.map((param) => compileParameter(abiFunction, param, typeof abi === 'string')),
    }));
  });
  return (data) =>
    calls.some(({ decode, tests }) => {
      const args = decode(data);
      return args !== undefined && tests.every((test) => test(args));
    });
}

/** More than one when the function is overloaded. */
function functionsNamed(abi: Criterion['abi'], name: string): AbiFunction[] {
  const items: readonly Record<string, unknown>[] = typeof abi === 'string' ? TOKEN_ABIS[abi] : abi;
  const found = items.filter((item) => item.type === 'function' && item.name === name);
  if (found.length === 0) throw new Error(`the ABI has no function ${name}`);
  return found.map((item) => {
    const inputs = inputsSchema.safeParse(item.inputs).data;
    if (!inputs) throw new Error(`the inputs of ${name} are not valid ABI parameters`);
    return { type: 'function', name, inputs, outputs: [], stateMutability: 'payable' };
  });
}

function compileParameter(
  { name: functionName, inputs }: AbiFunction,
  condition: ParameterCondition,
  isTokenAbi: boolean,
): ArgumentsTest {
  const name = (isTokenAbi && PARAMETER_ALIASES.get(condition.name)) || condition.name;
  const index = /^\d+$/.test(name) ? Number(name) : inputs.findIndex((p) => p.name === name);
  const type = inputs[index]?.type;
  if (!type) throw new Error(`${functionName} has no parameter ${name}`);
  if (!SCALAR.test(type)) throw new Error(`${name} is a ${type}, which cannot be compared`);

  const normalize = (value: unknown): string => normalForm(name, type, String(value));
  if ('values' in condition || condition.operator === '==') {
    const holds =
      'values' in condition
        ? compileMembership(condition.operator, condition.values.map(normalize))
        : compileMembership('in', [normalize(condition.value)]);
    return (args) => holds(normalize(args[index]));
  }
  if (!type.includes('int')) throw new Error(`${name} is a ${type}, which has no order`);
  const holds = compileComparison(condition.operator, normalize(condition.value));
  return (args) => holds(args[index]);
}
