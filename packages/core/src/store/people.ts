import type { PeopleState } from '../people.js';
import type { StoredTurn } from '../transport/events.js';
import { showDirective } from './directives.js';
import { insertStored, turnFromHistory } from './pages.js';
import type { Thread } from './thread.js';

export function addPosted(thread: Thread, stored: StoredTurn): void {
  if (thread.turn(stored.id)) return;
  const turn = turnFromHistory(thread, stored);
  insertStored(thread, turn);
  for (const { message } of turn.replies) {
    for (const part of message.parts) {
      if (part.type === 'directive') showDirective(thread, message.id, part);
    }
  }
}

export function setPeople(thread: Thread, state: PeopleState): void {
  const { version, posted, staff } = thread.people;
  if (state.version <= version) return;
  const isSamePerson = state.staff?.name === staff?.name;
  thread.people = isSamePerson ? { ...state, staff } : state;
  if (!isSamePerson || state.posted > posted) thread.isStaffTyping = false;
  thread.changed();
}

export function setStaffTyping(thread: Thread, isTyping: boolean, postedThen: number): void {
  const { staff, posted } = thread.people;
  thread.isStaffTyping = isTyping && !!staff && posted <= postedThen;
  thread.changed();
}
