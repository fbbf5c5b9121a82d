import { isHiddenMessage, parseMessage } from '@sunroom/core';
import type { Turn, TurnMessage } from '../contracts/agent.js';
import { providersNamedIn, type Provider } from './directory.js';
import type { Language } from './spanish.js';
import { understand, type Request, type Subject } from './understand.js';

// The demo agent keeps nothing between turns: what it remembers, it reads from the transcript.

function repliesNewestFirst(history: readonly TurnMessage[]): string[] {
  return history
    .filter(({ role, author }) => role === 'assistant' && !author)
    .map(({ text }) => text)
    .reverse();
}

export function hasSpoken(history: readonly TurnMessage[]): boolean {
  return repliesNewestFirst(history).length > 0;
}

function proseOf(reply: string): string {
  return parseMessage(reply)
    .map((part) => (part.type === 'text' ? part.text : ' '))
    .join('');
}

/** The provider that a message means, by name, by place in the last list, or as the last one spoken of. */
export function providerMeant(
  { provider, ordinal }: Subject,
  history: readonly TurnMessage[],
): Provider | undefined {
  if (provider) return provider;
  const replies = repliesNewestFirst(history);
  if (ordinal !== undefined) {
    return replies
      .map(providersNamedIn)
      .find((named) => named.length > 1)
      ?.at(ordinal);
  }
  // Only bold names count, so that the examples in a reply are not taken for its subject.
  for (const reply of replies) {
    const [spokenOf] = providersNamedIn(
      proseOf(reply)
        .match(/\*\*Dr\. [^*]+\*\*/g)
        ?.join() ?? '',
    );
    if (spokenOf) return spokenOf;
  }
  return undefined;
}

/** Whether the last reply ended by offering to book. */
export function wasOfferedBooking(history: readonly TurnMessage[]): boolean {
  return /\b(book|reservo)[^.?]*\?$/.test(proseOf(repliesNewestFirst(history)[0] ?? '').trim());
}

/** The language of the user's newest message that is clearly in one. */
export function languageSpoken(turn: Turn): Language | undefined {
  const earlier = turn.messages.filter(({ role }) => role === 'user');
  for (const message of [...earlier, turn].reverse()) {
    const language = !isHiddenMessage(message.text) && understand(message).language;
    if (language) return language;
  }
  return undefined;
}

/** What a message asks for. A time alone moves a visit, if the last reply asked for a new one. */
export function requestIn(
  message: Pick<TurnMessage, 'text' | 'action'>,
  history: readonly TurnMessage[],
): Request {
  const request = understand(message);
  const [reply = ''] = repliesNewestFirst(history);
  const wasAskedNewTime = reply.includes('"flow":"reschedule"') && !reply.includes('"completed"');
  if (request.topic !== 'time' || !wasAskedNewTime) return request;
  const move = history
    .filter(({ role }) => role === 'user')
    .map(understand)
    .findLast(({ topic }) => topic === 'reschedule');
  return move ? { ...move, newTime: request.words } : request;
}

/** The request that had to wait for the sign-in which has just succeeded, and what came before it. */
export function requestAwaitingSignIn(
  history: readonly TurnMessage[],
): { request: Request; history: readonly TurnMessage[] } | undefined {
  for (let at = history.length - 1; at >= 0; at--) {
    const message = history[at];
    if (message?.role !== 'user') continue;
    const request = understand(message);
    if (request.topic === 'signIn') continue;
    const wasHeldUp = history[at + 1]?.text.includes('{verification_flow}');
    return wasHeldUp ? { request, history: history.slice(0, at) } : undefined;
  }
  return undefined;
}
