// The builds for Jest and React Native use these in place of the globals of the same names, also
// within jose. Jest's jsdom has neither class, and React Native has no TextDecoder.

const REPLACEMENT = '\ufffd';
/** One character, or as much of one as there is, in bytes written as `%xx`. */
const CHARACTER = /%[cd].(%[89ab].)?|%e.(%[89ab].){0,2}|%f.(%[89ab].){0,3}|%../g;
const UNFINISHED = /(%[cd].|%e.(%[89ab].)?|%f.(%[89ab].){0,2})$/;

export class Utf8Encoder {
  encode(text = ''): Uint8Array {
    const wellFormed = text.replace(/[\ud800-\udfff]/gu, REPLACEMENT);
    const bytes = encodeURIComponent(wellFormed).match(/%..|./g) ?? [];
    return Uint8Array.from(bytes, (byte) =>
      byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0),
    );
  }
}

export class Utf8Decoder {
  #unfinished = '';

  decode(bytes: Uint8Array = new Uint8Array(), { stream = false } = {}): string {
    const escapes = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`);
    const all = this.#unfinished + escapes.join('');
    this.#unfinished = stream ? (UNFINISHED.exec(all)?.[0] ?? '') : '';
    return all.slice(0, all.length - this.#unfinished.length).replace(CHARACTER, (character) => {
      try {
        return decodeURIComponent(character);
      } catch {
        return REPLACEMENT;
      }
    });
  }
}

export const TextEncoder = globalThis.TextEncoder ?? Utf8Encoder;
export const TextDecoder = globalThis.TextDecoder ?? Utf8Decoder;
