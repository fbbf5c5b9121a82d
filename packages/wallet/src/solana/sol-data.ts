import { compileComparison } from '@sunroom/server';
import type { walletCriteria } from '@sunroom/server';
import { z } from 'zod';
import { compileMembership } from '../policy/membership.js';
import { isInstance, isReadableType, readArgument } from './instruction-data.js';
import { solanaAddress } from './names.js';
import { KNOWN_IDLS } from './programs.js';
import type { Idl, InstructionLayout } from './programs.js';

type Criterion = z.infer<typeof walletCriteria.solData>;
type ParameterCondition = NonNullable<Criterion['conditions'][number]['params']>[number];

const idlSchema = z.object({
  address: solanaAddress,
  instructions: z.array(
    z.object({
      name: z.string(),
      discriminator: z.array(z.int().min(0).max(255)).min(1),
      args: z.array(z.object({ name: z.string(), type: z.unknown() })),
    }),
  ),
});

/** Holds for an instruction that meets any one of the conditions. */
export function compileSolData(
  criterion: Criterion,
): (instruction: { programId: string; data: Buffer }) => boolean {
  const layouts = criterion.idls
    .map(readIdl)
    .flatMap(({ address, instructions }) => instructions.map((layout) => ({ address, layout })));

  const cases = criterion.conditions.flatMap(({ instruction, params = [] }) => {
    const named = layouts.filter(({ layout }) => layout.name === instruction);
    if (named.length === 0) throw new Error(`no IDL has an instruction ${instruction}`);
    // Several programs have a `transfer`. The condition is about those with its parameters.
    const meant = named.filter(({ layout }) =>
      params.every((param) => layout.args.some(({ name }) => name === param.name)),
    );
    if (meant.length === 0) {
      throw new Error(`no ${instruction} has ${params.map(({ name }) => name).join(' and ')}`);
    }
    return meant.map((each) => ({
      ...each,
      tests: params.map((param) => compileParameter(each.layout, param)),
    }));
  });
  return ({ programId, data }) =>
    cases.some(
      ({ address, layout, tests }) =>
        address === programId && isInstance(layout, data) && tests.every((test) => test(data)),
    );
}

function readIdl(idl: Criterion['idls'][number]): Idl {
  if (typeof idl === 'string') return KNOWN_IDLS[idl];
  const parsed = idlSchema.safeParse(idl).data;
  if (parsed) return parsed;
  throw new Error('an IDL needs an address, and instructions with a name, discriminator and args');
}

function compileParameter(
  layout: InstructionLayout,
  condition: ParameterCondition,
): (data: Buffer) => boolean {
  const { name } = condition;
  const index = layout.args.findIndex((argument) => argument.name === name);
  const obstacle = layout.args.slice(0, index + 1).find(({ type }) => !isReadableType(type));
  if (obstacle)
    throw new Error(`${name} cannot be read, since ${obstacle.name} is not a primitive`);

  const type = String(layout.args[index]?.type);
  const read = (data: Buffer): unknown => readArgument(layout, data, name).value;
  const normalize = (text: string): string => normalForm(name, type, text);
  if ('values' in condition || condition.operator === '==') {
    const holds =
      'values' in condition
        ? compileMembership(condition.operator, condition.values.map(normalize))
        : compileMembership('in', [normalize(condition.value)]);
    return (data) => holds(String(read(data)));
  }
  if (!/^[uif]\d/.test(type)) throw new Error(`${name} is a ${type}, which has no order`);
  const holds = compileComparison(condition.operator, normalize(condition.value));
  return (data) => holds(read(data));
}

/** One spelling for each value. A value that could never occur is a mistake in the policy. */
function normalForm(name: string, type: string, text: string): string {
  if (type === 'string' || type === 'seed') return text;
  if (type === 'pubkey' && solanaAddress.safeParse(text).success) return text;
  if (type === 'bool' && /^(true|false)$/i.test(text)) return text.toLowerCase();
  if (/^[ui]\d/.test(type) && /^-?\d{1,78}$/.test(text)) return String(BigInt(text));
  if (/^f\d/.test(type) && /^-?\d+(\.\d+)?$/.test(text)) {
    return String(type === 'f32' ? Math.fround(Number(text)) : Number(text));
  }
  throw new Error(`a value for ${name} is not a valid ${type}`);
}
