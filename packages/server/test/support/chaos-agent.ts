import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const DELTA_LENGTH = 11;

/** It names the message before, and each file's digest, so a reply shows what the agent was given. */
export function replyTo(text: string, before: string | undefined, files: Uint8Array[]) {
  const digests = files.map((bytes) => createHash('sha256').update(bytes).digest('hex'));
  return `Re "${text}" after "${before}" with [${digests}]: ${'café 😀 '.repeat(6)}end.`;
}

/** The `content` and `sources` of a reply that says `whole`. */
export function shownWith(text: string, whole: string) {
  const middle = 3 * DELTA_LENGTH;
  return {
    content: [
      { type: 'reasoning', text: `On 😀 ${text}` },
      { type: 'text', text: whole.slice(0, middle) },
      { type: 'tool', id: 'look', name: 'look', title: text, status: 'succeeded' },
      { type: 'reasoning', text: 'And then' },
      { type: 'text', text: whole.slice(middle) },
    ],
    sources: [{ number: 1, title: text }],
  };
}

/** Calls `onTurn` as each turn starts. What that returns is called in the middle of the reply. */
export const chaosAgent = (onTurn) =>
  async function* ({ text, messages, files, emit, cite }) {
    const midway = onTurn(text);
    const before = messages.findLast(({ role }) => role === 'user')?.text;
    const contents = files.map(({ content }) => Buffer.from(content, 'base64'));
    for (const piece of `On 😀 ${text}`.match(/.{1,4}/gs)) {
      emit({ type: 'reasoning', text: piece });
      await sleep(10);
    }
    // Cut by UTF-16 unit, so also inside the emoji.
    for (const [at, delta] of replyTo(text, before, contents)
      .match(new RegExp(`.{1,${DELTA_LENGTH}}`, 'gs'))
      .entries()) {
      if (at === 3) {
        emit({ type: 'step', id: 'look', name: 'look', title: text, status: 'running' });
        emit({ type: 'reasoning', text: 'And then' });
      }
      if (at === 5) cite({ title: text });
      if (at === 6) emit({ type: 'step', id: 'look', name: 'look', status: 'succeeded' });
      if (at === 9) await midway?.();
      yield delta;
      await sleep(25);
    }
  };
