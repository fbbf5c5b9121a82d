import { Unevaluable } from '@sunroom/server';
import type { InstructionLayout } from './programs.js';
import { toBase58 } from './transaction.js';

export type Value = bigint | number | boolean | string;

const INTEGER = /^([ui])(8|16|32|64|128|256)$/;
const OTHER_TYPES: unknown[] = ['bool', 'pubkey', 'string', 'seed', 'f32', 'f64'];

export function isReadableType(type: unknown): type is string {
  return (typeof type === 'string' && INTEGER.test(type)) || OTHER_TYPES.includes(type);
}

export function isInstance({ discriminator }: InstructionLayout, data: Buffer): boolean {
  return discriminator.every((byte, index) => data[index] === byte);
}

/** One argument, and where it stands. Those before it must have readable types. */
export function readArgument(
  layout: InstructionLayout,
  data: Buffer,
  name: string,
): { value: Value; offset: number } {
  let position = layout.discriminator.length;
  function take(length: number): Buffer {
    if (position + length > data.length) {
      throw new Unevaluable(`the data of ${layout.name} is cut short`);
    }
    return data.subarray(position, (position += length));
  }
  for (const argument of layout.args) {
    const offset = position;
    const value = readValue(String(argument.type), take);
    if (argument.name === name) return { value, offset };
  }
  throw new Unevaluable(`${layout.name} has no argument ${name}`);
}

function readValue(type: string, take: (length: number) => Buffer): Value {
  const [, sign, bits] = INTEGER.exec(type) ?? [];
  if (bits) {
    const value = take(Number(bits) / 8).reduceRight((sum, byte) => (sum << 8n) + BigInt(byte), 0n);
    return sign === 'i' ? BigInt.asIntN(Number(bits), value) : value;
  }
  switch (type) {
    case 'bool':
      return take(1).readUInt8() !== 0;
    case 'pubkey':
      return toBase58(take(32));
    case 'string':
      return take(take(4).readUInt32LE()).toString();
    case 'seed':
      return take(Number(take(8).readBigUInt64LE())).toString();
    case 'f32':
      return take(4).readFloatLE();
    case 'f64':
      return take(8).readDoubleLE();
    default:
      throw new Unevaluable('an argument has a type that cannot be read');
  }
}
