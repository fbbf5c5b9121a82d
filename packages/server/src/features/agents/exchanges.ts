import { hiddenMessages, isHiddenMessage, parseMessage } from '@sunroom/core';
import type { TurnMessage, TurnToolCall } from '../../contracts/agent.js';
import { asArguments } from './model-step.js';
import { resultText, withoutCardTags } from './model-tools.js';
import { note, shorten } from './notes.js';
import { withoutReasoning } from './reasoning-filter.js';

const MAX_CARD_CHARACTERS = 4000;
const NO_PROMPT = '(The user did not write here.)';

export interface PastCall {
  name: string;
  input: object;
  result: string;
  errorCode: string | undefined;
}

/** A user's message with all that answered it, in the words that the model gets. */
export interface Exchange {
  message: TurnMessage;
  asked: string;
  calls: PastCall[];
  reply: string;
}

/**
 * Replies whose question is older than `messages` are left out: no conversation starts with one.
 * What staff or the back end posted is always kept.
 */
export function toExchanges(
  messages: readonly TurnMessage[],
  resultCharacters: number,
): Exchange[] {
  const exchanges: Exchange[] = [];
  for (const message of messages) {
    const last = exchanges.at(-1);
    if (message.role === 'user') {
      const calls = (message.toolCalls ?? []).map((call) => toPastCall(call, resultCharacters));
      exchanges.push({ message, asked: userText(message), calls, reply: '' });
    } else if (message.author) {
      const reply = postedText(message);
      if (last && !last.message.refused) last.reply = `${last.reply}\n\n${reply}`.trim();
      else
        exchanges.push({
          message: { ...message, filenames: [] },
          asked: NO_PROMPT,
          calls: [],
          reply,
        });
    } else if (last) {
      last.reply = `${last.reply}\n\n${assistantText(message.text)}`.trim();
    }
  }
  return exchanges;
}

function toPastCall({ name, args, result, error }: TurnToolCall, characters: number): PastCall {
  const text = error ? `${error.code}: ${error.message}` : withoutCardTags(resultText(result));
  return {
    name,
    input: asArguments(args),
    result: shorten(text, characters),
    errorCode: error?.code,
  };
}

export function userText({
  text,
  action,
  filenames,
  forStaff,
}: Pick<TurnMessage, 'text' | 'action'> & Partial<TurnMessage>): string {
  if (text === hiddenMessages.authSuccess) {
    return '(The sign-in form has closed. Carry on with what the user asked for.)';
  }
  const written = isHiddenMessage(text) ? note('The app reports', text.split('"')[1]) : text;
  const pressed = action && { name: action.name, data: action.data };
  const attached = filenames?.length ? filenames : undefined;
  const lines = [written, note('Sent by a button on a card', pressed), note('Attached', attached)];
  if (forStaff) lines.unshift('(Written to staff, while they had the conversation.)');
  // Providers refuse blank text.
  return lines.filter(Boolean).join('\n').trim() || '(The user wrote nothing.)';
}

/** It stands on the assistant's side, where a user cannot forge it. */
export function postedText({ author, text, filenames }: TurnMessage): string {
  const files = filenames.length > 0 ? filenames : undefined;
  const posted = { from: author?.name, text: assistantText(text), files };
  return note('Sent to the user by someone else, not by you', posted);
}

/** Without the wire's markup, which the model would only learn to imitate. */
export function assistantText(text: string): string {
  const written = parseMessage(withoutReasoning(text)).map((part) => {
    if (part.type === 'text') return part.text;
    if (part.type === 'directive' || part.status !== 'complete') return '';
    return shorten(
      note(`The app showed a ${part.itemType} card`, part.content),
      MAX_CARD_CHARACTERS,
    );
  });
  return written.join('').trim();
}
