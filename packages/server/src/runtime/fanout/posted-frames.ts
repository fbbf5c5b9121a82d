import type { Capability, ServerFrame, WireMessage } from '@sunroom/core';
import { hiddenPromptFor, textWithFilenames } from '../../domain/people/older-clients.js';

interface Client {
  has(capability: Capability): boolean;
}

/** Whether a posted message can reach it in the middle of another reply. */
export function tellsTurnsApart(client: Client): boolean {
  return client.has('history') && client.has('turns');
}

/** A message with no prompt, in the frames that this client knows. */
export function postedFrames(
  client: Client,
  conversation_id: string,
  message: WireMessage,
): ServerFrame[] {
  if (client.has('people')) return [{ type: 'chat.message.posted', conversation_id, message }];
  const turn = { conversation_id, turn_id: message.turn_id };
  const about = { ...turn, message_id: message.id };
  const text = textWithFilenames(message);
  const frames: ServerFrame[] = [
    { type: 'chat.message.started', ...about, role: 'assistant' },
    { type: 'response.output_text.delta', ...about, offset: 0, delta: text },
    { type: 'response.output_text.done', ...about, text },
  ];
  if (client.has('turns')) frames.push({ type: 'response.completed', ...turn });
  if (tellsTurnsApart(client)) {
    const prompt = hiddenPromptFor(message);
    frames.unshift({ type: 'chat.message.added', conversation_id, message: prompt });
  }
  return frames;
}
