// Stands in for a provider's model, so that the example needs no key.
import { simulateReadableStream } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';

type Prompt = Parameters<MockLanguageModelV3['doStream']>[0]['prompt'];

interface Move {
  text: string;
  call?: { toolName: string; input: string };
}

const usage = {
  inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 0, text: 0, reasoning: 0 },
};

function nextMove(prompt: Prompt): Move {
  const last = prompt.at(-1);
  const result = last?.role === 'tool' && last.content.find((part) => part.type === 'tool-result');
  if (!result) return { text: 'Let me look.', call: { toolName: 'find_refill', input: '{}' } };
  if (result.toolName === 'find_refill') {
    const input = JSON.stringify({ medicine: 'Lisinopril 10 mg' });
    return { text: 'You have refills left.', call: { toolName: 'order_refill', input } };
  }
  const isOrdered = result.output.type === 'json';
  return { text: isOrdered ? 'It will be ready tomorrow at 10:00.' : 'I have not ordered it.' };
}

export const standInModel = new MockLanguageModelV3({
  doStream({ prompt }) {
    const { text, call } = nextMove(prompt);
    const id = crypto.randomUUID();
    const finishReason = { unified: call ? 'tool-calls' : 'stop', raw: undefined } as const;
    const chunks = [
      { type: 'text-start' as const, id },
      ...text.split(/(?= )/).map((delta) => ({ type: 'text-delta' as const, id, delta })),
      { type: 'text-end' as const, id },
      ...(call ? [{ type: 'tool-call' as const, toolCallId: id, ...call }] : []),
      { type: 'finish' as const, finishReason, usage },
    ];
    return Promise.resolve({ stream: simulateReadableStream({ chunks, chunkDelayInMs: 25 }) });
  },
});
