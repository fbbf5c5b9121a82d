import type { WireMessage, WireTurn } from '@sunroom/core';

/** Clients keep such a message out of the transcript. */
const HIDDEN_PROMPT = '{hidden_message}"posted"{/hidden_message}';

/** The text of a posted message for a client without `people`, which cannot fetch its files. */
export function textWithFilenames({ text, content }: WireMessage): string {
  const names = content?.map(({ filename }) => filename).join(', ');
  return [text, names && `(Attached: ${names})`].filter(Boolean).join('\n\n');
}

/**
 * A client without `people` puts each reply under the user's message before it, where a retry would
 * take it away and a streaming reply would be ended by it. So it gets a hidden prompt of its own.
 */
export function hiddenPromptFor({ turn_id, created_at }: WireMessage): WireMessage {
  return { id: turn_id, turn_id, role: 'user', text: HIDDEN_PROMPT, created_at };
}

export function pageWithPrompts(page: { messages: WireMessage[]; turns: WireTurn[] }): {
  messages: WireMessage[];
  turns: WireTurn[];
} {
  const turns = [...page.turns];
  const messages = page.messages.flatMap((message) => {
    const { unprompted, turn_id } = message;
    if (!unprompted || !turn_id) return message;
    turns.push({ turn_id, reply_to: turn_id, status: 'completed' });
    const reply = { ...message, role: 'assistant', text: textWithFilenames(message) };
    return [hiddenPromptFor(message), reply];
  });
  return { messages, turns };
}
