import type { ContentEntry, Source } from '../content.js';
import { randomId } from '../ids.js';
import type { ChatEvent } from '../transport/events.js';
import type { ReplyMessage } from './reply-message.js';
import { shareList } from './sharing.js';
import type { Turn } from './turn.js';

type EventOf<Type> = Extract<ChatEvent, { type: Type }>;
export type EntryOf<Type> = Extract<ContentEntry, { type: Type }>;

/** A step or an approval, in whichever of the turn's messages shows it. */
export function findEntry<Type extends ContentEntry['type']>(
  { replies }: Turn,
  type: Type,
  id: string,
): { reply: ReplyMessage; entry: EntryOf<Type> } | undefined {
  for (const reply of replies) {
    const entry = reply.entries.find(
      (one): one is EntryOf<Type> => one.type === type && one.id === id,
    );
    if (entry) return { reply, entry };
  }
  return undefined;
}

export function addReasoning(reply: ReplyMessage, event: EventOf<'reasoning'>): void {
  const at = event.at ?? reply.message.text.length;
  const { entries } = reply;
  const candidate = event.id
    ? entries.findLast(({ type, id }) => type === 'reasoning' && id === event.id)
    : entries.at(-1);
  const known = candidate?.type === 'reasoning' && (event.id || candidate.at === at) && candidate;
  const before = known ? known.text : '';
  const overlap = before.length - (event.offset ?? before.length);
  // As with text, a piece after a gap is left out.
  if (overlap < 0 || event.text.length <= overlap) return;
  const id = known ? known.id : (event.id ?? randomId());
  const text = before + event.text.slice(overlap);
  reply.putEntry({ type: 'reasoning', id, at, order: event.order, text });
}

export function putStep(turn: Turn, open: ReplyMessage, event: EventOf<'step'>): void {
  const { step, order } = event;
  const { id, name, status } = step;
  const known = findEntry(turn, 'tool', id);
  const title = step.title ?? known?.entry.title ?? name;
  const reply = known?.reply ?? open;
  const at = event.at ?? reply.message.text.length;
  reply.putEntry({ type: 'tool', id, name, title, status, at, order });
}

export function removeStep(turn: Turn, id: string): void {
  const found = findEntry(turn, 'tool', id);
  found?.reply.setEntries(found.reply.entries.filter((entry) => entry !== found.entry));
}

/** A turn that is over has nothing running or open. The transport may yet say how each ended. */
export function closeEntries({ replies }: Turn): void {
  for (const reply of replies) {
    for (const entry of reply.entries) {
      if (entry.type === 'tool' && entry.status === 'running') {
        reply.putEntry({ ...entry, status: 'unknown' });
      } else if (entry.type === 'approval' && entry.status === 'open') {
        reply.putEntry({ ...entry, status: 'expired' });
      }
    }
  }
}

export function addSource(turn: Turn, { source }: EventOf<'source'>): void {
  const { sources } = turn;
  const { title, url, snippet } = source;
  const isSame = (one: Source): boolean =>
    source.number ? one.number === source.number : one.url === url && one.title === title;
  if (sources.some(isSame)) return;
  const number = source.number ?? Math.max(0, ...sources.map((one) => one.number)) + 1;
  const added = { number, title, ...(url && { url }), ...(snippet && { snippet }) };
  turn.sources = [...sources, added].sort((one, other) => one.number - other.number);
}

/**
 * Sources belong to a turn, which may have several messages. Each has those whose markers are in
 * its text, and the last that says anything also has those that no message names.
 */
export function shareSources({ replies, sources }: Turn): void {
  if (sources.length === 0 && replies.every(({ message }) => message.sources.length === 0)) return;
  const names = ({ message }: ReplyMessage, { number }: Source): boolean =>
    message.text.includes(`[${number}]`);
  const last =
    replies.findLast(({ message }) => message.text || message.isStreaming) ?? replies.at(-1);
  for (const reply of replies) {
    const own = sources.filter(
      (source) =>
        names(reply, source) || (reply === last && !replies.some((one) => names(one, source))),
    );
    const shared = shareList(reply.message.sources, own);
    if (shared !== reply.message.sources) reply.update({ sources: shared });
  }
}
