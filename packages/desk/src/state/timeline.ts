import type { Message } from '@sunroom/core';
import type { Note } from '../wire/answers.js';

export type Entry = { message: Message } | { note: Note };

/** Messages and notes in one order. Notes from before the loaded messages wait until those load. */
export function mergeTimeline(
  messages: readonly Message[],
  notes: readonly Note[],
  hasOlderMessages: boolean,
): Entry[] {
  const places = new Map(messages.map(({ id }, index) => [id, index]));
  const notesAfter = new Map<number, Entry[]>();
  for (const note of notes) {
    // The message that it follows may be a hidden one.
    const place =
      places.get(note.afterMessageId ?? '') ??
      messages.findLastIndex(({ createdAt }) => createdAt <= note.createdAt);
    notesAfter.set(place, [...(notesAfter.get(place) ?? []), { note }]);
  }
  return [
    ...((!hasOlderMessages && notesAfter.get(-1)) || []),
    ...messages.flatMap((message, index) => [{ message }, ...(notesAfter.get(index) ?? [])]),
  ];
}
