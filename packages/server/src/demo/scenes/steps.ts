// What the scenes that book, move and cancel have in common.
import { ToolError, type ToolErrorCode } from '../../contracts/agent.js';
import type { Phrases } from '../phrases/english.js';
import { directive, NO_SUGGESTIONS, type Line } from '../lines.js';
import { BookingConflict } from '../visits.js';

/** Places in the client's rows of steps, from 1. */
const STEPS = {
  reason: { flow: 'schedule', current_step: 1 },
  time: { flow: 'schedule', current_step: 5 },
  patient: { flow: 'schedule', current_step: 6 },
  approval: { flow: 'schedule', current_step: 8 },
  newTime: { flow: 'reschedule', current_step: 2 },
  moving: { flow: 'reschedule', current_step: 4 },
  cancelling: { flow: 'cancel', current_step: 2 },
};

export const DONE = directive('scheduling_progress', { completed: true });

export function progress(say: Phrases, step: keyof typeof STEPS): Line {
  return directive('scheduling_progress', { ...STEPS[step], step_label: say.steps[step] });
}

export function* askToSignIn(say: Phrases, reason: string): Iterable<Line> {
  yield `${say.signInFirst(reason)}\n\n`;
  yield* [directive('verification_flow', 'init'), NO_SUGGESTIONS];
}

/** A provider's open times and a question about them, or word that there are none. */
export function offerTimes(
  say: Phrases,
  { name, times }: { name: string; times: readonly string[] },
  question: string,
  wordChoice: (time: string) => string,
): Line[] {
  if (times.length === 0) return [say.fullyBooked(name), { suggestions: [say.next.compare] }];
  const list = times.map((time) => `- ${say.time(time)}\n`).join('');
  return [`${say.openTimes}\n\n${list}\n${question}`, { suggestions: times.map(wordChoice) }];
}

function explain(say: Phrases, error: unknown): string | undefined {
  if (error instanceof BookingConflict) return say[error.reason];
  const refusals: Partial<Record<ToolErrorCode, string>> = {
    approval_denied: say.denied,
    approval_expired: say.expired,
    outcome_unknown: say.outcomeUnknown,
    policy_violation: say.againstPolicy,
  };
  return error instanceof ToolError ? refusals[error.code] : undefined;
}

/** Waits for a call that needs approval, and gives what it has to say, or its refusal in words. */
export async function outcomeOf(say: Phrases, call: () => Promise<Line[]>): Promise<Line[]> {
  try {
    return [...(await call()), DONE];
  } catch (error) {
    const refusal = explain(say, error);
    if (!refusal) throw error;
    return [refusal, DONE];
  }
}
