import { isRecord } from '../json.js';
import { refusal } from '../protocol/refusal.js';
import type { ServerFrame, ServerFrameOf, WireFailure } from '../protocol/server-frames.js';
import { approvalFields } from '../protocol/work.js';
import {
  COMPLETE,
  interrupted,
  type ApprovalRequest,
  type ChatEvent,
  type Outcome,
} from '../transport/events.js';
import type { Item } from '../types.js';
import { eventOfWork } from './work.js';

export type ReplyFrame = ServerFrameOf<
  | 'chat.message.started'
  | 'response.work'
  | Extract<ServerFrame['type'], `response.${'output' | 'content'}_${string}`>
>;

export function joinText(content: unknown): string {
  const pieces: unknown[] = Array.isArray(content) ? content : [];
  return pieces
    .map((one) => (isRecord(one) && typeof one.text === 'string' ? one.text : ''))
    .join('');
}

/** The text of a frame that ends a message, which may be empty; undefined for other frames. */
export function finalTextOf(frame: ReplyFrame): string | undefined {
  if (frame.type === 'response.output_text.done') return frame.text ?? '';
  if (frame.type === 'response.content_part.done') return frame.part?.text ?? '';
  const isMessageItem = frame.type === 'response.output_item.done' && frame.item.type === 'message';
  return isMessageItem ? joinText(frame.item.content) : undefined;
}

function parseArguments(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    // Not JSON, so the user sees it as it came.
    return value;
  }
}

/** The approval that an item asks for, as a list of one or none. */
export function approvalsIn(item: Item): ApprovalRequest[] {
  const { id, name, server_label: label, title } = item;
  if (item.type !== 'mcp_approval_request' || !id) return [];
  const fields = approvalFields.safeParse(item.fields).data;
  const approval: ApprovalRequest = {
    id,
    name: typeof name === 'string' ? name : '',
    serverLabel: typeof label === 'string' ? label : null,
    arguments: parseArguments(item.arguments),
    ...(item.may_have_run === true && { mayHaveRun: true }),
    ...(typeof title === 'string' && { title }),
    ...(fields && { fields }),
    ...(isRecord(item.schema) && { schema: item.schema }),
  };
  return [approval];
}

export function eventsOf(frame: ReplyFrame, messageId: string): ChatEvent[] {
  if (frame.type === 'response.output_text.delta') {
    return [{ type: 'text', messageId, text: frame.delta, offset: frame.offset ?? undefined }];
  }
  if (frame.type === 'response.work') {
    return frame.work.flatMap((work) => (work ? [eventOfWork(work, messageId)] : []));
  }
  const text = finalTextOf(frame);
  if (text !== undefined) return [{ type: 'message-end', messageId, text }];
  if (!('item' in frame) || frame.item.type === 'message') {
    return [{ type: 'message-start', messageId }];
  }
  const { item } = frame;
  return [
    { type: 'part', messageId, part: { type: 'item', item } },
    ...approvalsIn(item).map((approval) => ({ type: 'approval', messageId, approval }) as const),
  ];
}

/** The outcome that a turn's or a message's status on the wire stands for; null while it is open. */
export function outcomeOf(status: string | null | undefined, failure: WireFailure): Outcome | null {
  if (status === 'open' || status === 'streaming') return null;
  if (status === 'cancelled') return { status };
  if (status === 'interrupted') return interrupted();
  if (status !== 'failed') return COMPLETE;
  const error = refusal(failure, 'turn_failed');
  return { status: error.code === 'interrupted' ? 'interrupted' : 'failed', error };
}
