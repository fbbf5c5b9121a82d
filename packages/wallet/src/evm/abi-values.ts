export const SCALAR = /^(u?int\d*|address|bool|bytes\d*|string)$/;

/** One spelling for each value. A value that could never occur is its author's mistake. */
export function normalForm(name: string, type: string, text: string): string {
  if (type === 'string') return text;
  if (type.includes('int') && /^(-?\d{1,78}|0x[\da-f]{1,64})$/i.test(text)) {
    return String(BigInt(text));
  }
  if (type === 'bool' && /^(true|false)$/i.test(text)) return text.toLowerCase();
  const bytes = type === 'address' ? '20' : /^bytes(\d*)$/.exec(type)?.[1];
  const isHex = /^0x[\da-f]*$/i.test(text) && text.length % 2 === 0;
  if (isHex && (bytes === '' || text.length === 2 + 2 * Number(bytes))) return text.toLowerCase();
  throw new Error(`a value for ${name} is not a valid ${type}`);
}
