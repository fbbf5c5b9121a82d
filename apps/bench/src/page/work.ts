import type { Work } from '../script.js';
import { cut, KB, markdown, sentence } from '../texts.js';

const SOURCES = 5;
const STEPS = 3;

/** What an agent does before it answers: 2 KB of reasoning, then steps that find sources. */
export function work(): Work[] {
  let offset = 0;
  const reasoning = cut(markdown(2 * KB)).map((text): Work => {
    const piece = { type: 'reasoning', id: 'thought', at: 0, order: 0, text, offset } as const;
    offset += text.length;
    return piece;
  });
  const steps = Array.from({ length: STEPS }, (_, index) =>
    (['running', 'succeeded'] as const).map((status): Work => {
      return {
        type: 'tool',
        id: `call-${index}`,
        at: 0,
        order: index + 1,
        name: 'look_up',
        status,
      };
    }),
  );
  const sources = Array.from({ length: SOURCES }, (_, index): Work => ({
    type: 'source',
    number: index + 1,
    title: `Leaflet ${index + 1}`,
    url: `https://clinic.example/leaflets/${index + 1}`,
    snippet: sentence(index),
  }));
  return [...reasoning, ...steps.flat(), ...sources];
}

/** Ends the first paragraph of each section with the marker of one of those sources. */
export function cited(text: string): string {
  let count = 0;
  return text.replaceAll(').\n', () => `). [${(count++ % SOURCES) + 1}]\n`);
}
