import { z } from 'zod';

const usage = { inputTokens: { total: 7 }, outputTokens: { total: 3 } };

export const words = (...deltas) => [
  { type: 'text-start', id: 't' },
  ...deltas.map((delta) => ({ type: 'text-delta', id: 't', delta })),
  { type: 'text-end', id: 't' },
];

export const call = (toolName, input, toolCallId = `call-${toolName}`) => [
  { type: 'tool-input-start', id: toolCallId, toolName },
  { type: 'tool-input-delta', id: toolCallId, delta: JSON.stringify(input) },
  { type: 'tool-input-end', id: toolCallId },
  { type: 'tool-call', toolCallId, toolName, input: JSON.stringify(input) },
];

/**
 * A route as the AI SDK's documents have it, on a model that plays `steps` in order. It validates
 * its messages with the SDK, which also refuses a call that has no result.
 */
export function aiSdkRoute(ai, steps) {
  const prompts = [];
  const booked = [];
  const model = {
    specificationVersion: 'v3',
    provider: 'stand-in',
    modelId: 'stand-in',
    supportedUrls: {},
    async doStream({ prompt }) {
      const parts = steps[prompts.push(prompt) - 1];
      const unified = parts.some(({ type }) => type === 'tool-call') ? 'tool-calls' : 'stop';
      const finish = { type: 'finish', finishReason: { unified }, usage };
      return { stream: ReadableStream.from([...parts, finish]) };
    },
  };
  const tools = {
    labs: ai.tool({
      title: 'Looking up your labs',
      inputSchema: z.object({ test: z.string() }),
      async *execute({ test }) {
        yield { test };
        yield { test, value: 5.4 };
      },
    }),
    broken: ai.tool({ inputSchema: z.object({}), execute: () => Promise.reject(new Error('No')) }),
    book: ai.tool({
      inputSchema: z.object({ day: z.string() }),
      needsApproval: true,
      execute: async ({ day }) => ({ booking: booked.push(day) }),
    }),
    open_page: ai.tool({ inputSchema: z.object({ path: z.string() }) }),
  };
  async function route(body) {
    const messages = await ai.validateUIMessages({ messages: body.messages, tools });
    const result = ai.streamText({
      model,
      tools,
      messages: await ai.convertToModelMessages(messages),
      stopWhen: ai.stepCountIs(5),
      onError() {},
    });
    return result.toUIMessageStreamResponse({
      sendSources: true,
      messageMetadata: ({ part }) =>
        part.type === 'finish' ? { totalUsage: part.totalUsage } : undefined,
    });
  }
  return { route, prompts, booked };
}
