import type {
  ClientFrame,
  ClientFrameOf,
  ServerFrame,
  ServerFrameOf,
  WireMessage,
} from '@sunroom/core';
import { sentence } from './texts.js';

/** Options for a client of the scripted server or of the benchmark's gateway. */
export const PARTNER = { partnerIdentifier: 'bench', publicKey: 'pk-bench' };
export const CONVERSATION_ID = 'conversation-1';

export const GREETING: ServerFrame = {
  type: 'session.started',
  session_id: 'session-1',
  capabilities: ['heartbeat', 'turns', 'ack', 'resume', 'history', 'content'],
};

export function earlierMessages(count: number): { role: 'user' | 'assistant'; text: string }[] {
  return Array.from({ length: count }, (_, index) =>
    index % 2 === 0
      ? { role: 'user', text: `Question ${index}: what should I know before the visit?` }
      : {
          role: 'assistant',
          text: `**Answer ${index}.** ${sentence(index)} ${sentence(index + 1)}`,
        },
  );
}

function storedMessages(count: number): WireMessage[] {
  return earlierMessages(count).map((message, index) => ({
    ...message,
    id: `earlier-${index}`,
    status: 'complete',
    created_at: '2026-01-05T09:00:00.000Z',
  }));
}

function listPage(frame: ClientFrameOf<'conversation.list'>, total: number): ServerFrame {
  const start = Number(frame.cursor ?? 0);
  const end = Math.min(total, start + (frame.limit ?? 100));
  const conversations = Array.from({ length: end - start }, (_, index) => ({
    id: `listed-${start + index}`,
    title: `Conversation ${start + index}`,
    updated_at: new Date(Date.UTC(2026, 0) - (start + index) * 60_000).toISOString(),
  }));
  const next_cursor = end < total ? String(end) : null;
  return { type: 'conversation.listed', request_id: frame.request_id, conversations, next_cursor };
}

/** What a gateway answers to anything but a `chat`, in a conversation with `earlier` messages. */
export function answer(frame: ClientFrame, earlier: number, listed = 0): ServerFrame | undefined {
  switch (frame.type) {
    case 'sdk.session.create':
      return { type: 'sdk.session.created', partner_id: 'bench', resume: { token: 'resume-1' } };
    case 'conversation.load':
      return {
        type: 'conversation.messages',
        request_id: frame.request_id,
        conversation_id: frame.conversation_id,
        conversation: { id: frame.conversation_id, title: 'Benchmark' },
        messages: storedMessages(earlier),
        turns: [],
        has_more: false,
      };
    case 'conversation.list':
      return listPage(frame, listed);
    case 'conversation.delete':
      return { type: 'request.done', request_id: frame.request_id };
    case 'ping':
      return { type: 'pong' };
    default:
      return undefined;
  }
}

/** A piece of reasoning, a step or a source. */
export type Work = NonNullable<ServerFrameOf<'response.work'>['work'][number]>;

export interface ReplyFrames {
  opening: ServerFrame[];
  work(work: Work): ServerFrame;
  delta(delta: string, offset: number): ServerFrame;
  closing(text: string): ServerFrame[];
}

/** The frames with which a gateway answers `chat`. */
export function replyTo(chat: ClientFrameOf<'chat'>): ReplyFrames {
  const { conversation_id } = chat;
  const turn_id = chat.message_id ?? crypto.randomUUID();
  const message_id = crypto.randomUUID();
  return {
    opening: [
      { type: 'chat.ack', conversation_id, message_id: turn_id },
      { type: 'chat.message.started', conversation_id, turn_id, message_id, role: 'assistant' },
    ],
    work: (work) => ({ type: 'response.work', conversation_id, turn_id, message_id, work: [work] }),
    delta: (delta, offset) => ({
      type: 'response.output_text.delta',
      conversation_id,
      turn_id,
      message_id,
      delta,
      offset,
    }),
    closing: (text) => [
      { type: 'response.output_text.done', conversation_id, turn_id, message_id, text },
      { type: 'response.completed', conversation_id, turn_id },
    ],
  };
}
