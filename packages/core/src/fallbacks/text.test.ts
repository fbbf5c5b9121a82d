import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Utf8Decoder, Utf8Encoder } from './text.js';

const anyText = fc.string({ unit: 'binary' });

test('encodes as the platform does, lone surrogates too', () => {
  fc.assert(
    fc.property(anyText, fc.nat(20), (text, cut) => {
      const piece = text.slice(cut);
      expect(new Utf8Encoder().encode(piece)).toEqual(new TextEncoder().encode(piece));
    }),
    { seed: 1 },
  );
});

test('decodes a stream that is cut anywhere', () => {
  fc.assert(
    fc.property(anyText, fc.nat(30), (text, cut) => {
      const bytes = new TextEncoder().encode(text);
      const decoder = new Utf8Decoder();
      const start = decoder.decode(bytes.slice(0, cut), { stream: true });
      expect(start + decoder.decode(bytes.slice(cut))).toBe(text);
    }),
    { seed: 1 },
  );
});

test('marks bytes that are no UTF-8, and keeps the rest', () => {
  expect(new Utf8Decoder().decode(Uint8Array.of(97, 0xff, 98, 0xe2, 0x82))).toBe('a\ufffdb\ufffd');
});
