import { z } from 'zod';
import type { Turn } from '../../contracts/agent.js';
import type { ModelInstance } from './config.js';
import { callId } from './history.js';
import type { Step } from './model-step.js';
import { nameForModel } from './tool-schema.js';

/** What Gemini takes in place of a signature, on a call that it did not sign. */
const UNSIGNED = { google: { thoughtSignature: 'skip_thought_signature_validator' } };

/** What a turn saves before each step's calls, so that its requests are the same after a restart. */
const checkpointSchema = z.object({ system: z.string(), steps: z.array(z.custom<Step>()) });

export type Checkpoint = z.output<typeof checkpointSchema>;

/** What the turn had done before a restart. With no checkpoint, its recorded calls make one step. */
export function earlierProgress(
  { checkpoint, earlierCalls }: Turn,
  { modelId }: ModelInstance,
): Partial<Checkpoint> {
  const saved = checkpointSchema.safeParse(checkpoint).data;
  if (saved || earlierCalls.length === 0) return saved ?? {};
  const calls = earlierCalls.map(({ name, args }, index) => ({
    type: 'tool-call' as const,
    toolCallId: callId('call', index),
    toolName: nameForModel(name),
    input: args,
    providerOptions: modelId.includes('gemini') ? UNSIGNED : undefined,
  }));
  return { steps: [{ said: calls, calls }] };
}

/** Some servers give their calls empty ids, or the same ones at each step. */
export function withUniqueIds(step: Step, earlier: readonly Step[]): Step {
  const taken = earlier.flatMap(({ calls }) => calls.map(({ toolCallId }) => toolCallId));
  const calls = step.calls.map((call) => {
    const isUsable = call.toolCallId !== '' && !taken.includes(call.toolCallId);
    const toolCallId = isUsable ? call.toolCallId : callId('call', taken.length);
    taken.push(toolCallId);
    return { ...call, toolCallId };
  });
  const ids = calls.map(({ toolCallId }) => toolCallId);
  const said = step.said.map((part) =>
    part.type === 'tool-call' && !part.providerExecuted
      ? { ...part, toolCallId: ids.shift() ?? part.toolCallId }
      : part,
  );
  return { said, calls };
}
