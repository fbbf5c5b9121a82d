import type { ServerFrame, ServerFrameOf, WireMessage } from '@sunroom/core';

type Page = ServerFrameOf<'conversation.messages'>;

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

/** The frame as a client without `people` gets it: with no field that it does not know. */
export function withoutPeople(frame: ServerFrame): ServerFrame {
  const plain = <Wire extends object>(wire: Wire): Wire => ({ ...wire, people: undefined });
  switch (frame.type) {
    case 'sdk.session.created':
      return frame.sign_in
        ? { ...frame, sign_in: { ...frame.sign_in, hand_off: undefined } }
        : frame;
    case 'conversation.listed':
      return { ...frame, conversations: frame.conversations.map(plain) };
    case 'conversation.created':
    case 'conversation.updated':
      return { ...frame, conversation: plain(frame.conversation) };
    case 'conversation.migrated':
      return { ...frame, conversation: frame.conversation && plain(frame.conversation) };
    case 'conversation.messages':
      return {
        ...withPrompts(frame),
        conversation: frame.conversation && plain(frame.conversation),
      };
    default:
      return frame;
  }
}

function withPrompts(page: Page): Page {
  const turns = [...(page.turns ?? [])];
  const messages = page.messages.flatMap((wire) => {
    const { unprompted, author, notice, post_number, for_staff, ...message } = wire;
    const { turn_id } = message;
    if (!unprompted || !turn_id) return message;
    turns.push({ turn_id, reply_to: turn_id, status: 'completed' });
    const reply = { ...message, role: 'assistant', text: textWithFilenames(message) };
    return [hiddenPromptFor(message), reply];
  });
  return { ...page, messages, turns };
}
