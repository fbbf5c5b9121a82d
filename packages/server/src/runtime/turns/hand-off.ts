import { SunroomError } from '@sunroom/core';
import { z } from 'zod';
import type { HandOffRequest } from '../../contracts/agent.js';
import { shortName } from '../../domain/partners/people-settings.js';
import { putInQueue } from '../../domain/people/hand-over.js';
import type { PeopleDeps } from '../../domain/people/state.js';
import type { Run } from '../run/run.js';

const MAX_REASON_CHARACTERS = 4000;

const requestSchema = z.strictObject({
  // Cut, and not refused: a wordy model must not keep its user from a person.
  reason: z
    .string()
    .transform((reason) => reason.slice(0, MAX_REASON_CHARACTERS))
    .optional(),
  queue: shortName.optional(),
});

export function checkHandOff(given: unknown): HandOffRequest {
  const { data: request } = requestSchema.safeParse(given ?? {});
  if (request) return request;
  throw new SunroomError('invalid_argument', 'handOff takes a reason and a queue, as text.');
}

/** `turn.handOff`. The turn may finish what it is saying, until someone takes the conversation. */
export async function handOff(deps: PeopleDeps, run: Run, given?: HandOffRequest): Promise<void> {
  const request = checkHandOff(given);
  await run.inOrder(async () => {
    await run.write(async (change, conversation) => {
      if (conversation.handled_by === 'agent')
        await putInQueue(deps, change, conversation, request);
    });
    run.hasHandedOff = true;
  });
  // The calls that awaited an approval find it closed.
  run.wake();
}
