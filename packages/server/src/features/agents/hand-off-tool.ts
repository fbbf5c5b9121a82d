import { z } from 'zod';
import type { Tool } from '../../contracts/agent.js';

export interface HandOffToolOptions {
  /** Tells the model when to call it. */
  description?: string | undefined;
  /** The queues that the model may choose from, each with what it is for. */
  queues?: Record<string, string> | undefined;
}

const DESCRIPTION =
  'Hands this conversation to a member of staff. Call it when the user asks for a person, or needs help that you cannot give.';

/**
 * A tool that calls `turn.handOff`.
 *
 * @example
 * tools: { hand_off: handOffTool({ queues: { nurses: 'Symptoms', billing: 'Bills' } }) }
 */
export function handOffTool({
  description = DESCRIPTION,
  queues = {},
}: HandOffToolOptions = {}): Tool<{ reason: string; queue?: string }> {
  const reason = z.string().describe('What the user needs, in a sentence. Only staff read it.');
  const purposes = Object.entries(queues).map(([name, purpose]) => `${name}: ${purpose}`);
  const queue = z.enum(Object.keys(queues)).describe(purposes.join('; '));
  return {
    description,
    inputSchema: purposes.length > 0 ? z.object({ reason, queue }) : z.object({ reason }),
    idempotent: true,
    async execute(request, turn) {
      await turn.handOff(request);
      return 'The user is in the queue, and can see that. Say so in one sentence, and call no more tools.';
    },
  };
}
