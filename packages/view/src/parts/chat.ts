import type { Announcement } from '../chat/announcer.js';
import { userNode } from '../chat/greeting.js';
import { wordAnnouncement } from '../chat/speech.js';
import type { ChatState } from '../chat/state.js';
import type { ViewElement } from '../nodes.js';
import { buttonPart, toolPart } from './controls.js';
import { part, slot, type PartChild, type ViewPart } from './part.js';
import { richOf } from './pending.js';
import { unreadToolPart } from './people.js';
import type { ChatScope } from './scope.js';

export function chatTitle({ settings, wording }: ChatScope): string {
  return settings.headerTitle ?? wording.text('headerTitle');
}

/** The element around the whole chat, which takes dropped files. */
export function chatPart(scope: ChatScope, content: unknown): ViewPart {
  const { onDrag, onEscape } = scope.view;
  const listeners = {
    ondragover: onDrag,
    ondragleave: onDrag,
    ondrop: onDrag,
    onkeydown: onEscape,
  };
  const props = { class: 'sr-chat', part: 'chat', 'aria-label': chatTitle(scope), ...listeners };
  return part('section', props, [slot(content)]);
}

/** The default layout of the chat's pieces. */
export function layoutPart(
  pieces: Record<'header' | 'history' | 'progress' | 'transcript' | 'footer', unknown>,
): PartChild {
  const main = [slot(pieces.progress), slot(pieces.transcript), slot(pieces.footer)];
  return [
    slot(pieces.header),
    part('div', 'sr-body', [slot(pieces.history), part('div', 'sr-main', main)]),
  ];
}

/** The title, who is signed in, and the buttons for the list and a new chat. `extra` ends it. */
export function headerPart(scope: ChatScope, state: ChatState, extra?: unknown): ViewPart {
  const { view, wording } = scope;
  const { text } = wording;
  return part('div', { class: 'sr-header', part: 'header' }, [
    state.hasList && {
      ...unreadToolPart('history', text('conversations'), state.unreadElsewhere, wording, {
        'aria-expanded': state.isHistoryOpen,
        onclick: view.toggleHistory,
      }),
      ref: view.refs.historyButton,
    },
    part('div', 'sr-title', [
      part('h2', { part: 'title' }, [chatTitle(scope)]),
      state.user && userNode(state.user, wording),
    ]),
    state.canSignOut && buttonPart(text('signOut'), { class: 'sr-plain', onclick: view.signOut }),
    state.canSignIn && buttonPart(text('signIn'), { class: 'sr-plain', onclick: view.signIn }),
    toolPart('plus', text('newChat'), { onclick: () => view.openConversation(null) }),
    slot(extra),
  ]);
}

/** The steps of a booking, while the agent reports them. */
export function progressPart(scope: ChatScope, { progress }: ChatState): ViewElement | null {
  return (progress && richOf(scope)?.progressNode(progress, scope.wording)) ?? null;
}

// Worded once, since a screen reader would repeat an announcement whose text changed.
const spoken = new WeakMap<Announcement, string>();

/** The live region that tells a screen reader of each whole reply. */
export function announcerPart(scope: ChatScope, { announcements }: ChatState): ViewPart {
  const lines = announcements.map((announcement) => {
    const words =
      spoken.get(announcement) || wordAnnouncement(announcement, scope.wording, richOf(scope));
    spoken.set(announcement, words);
    return { ...part('p', {}, [words]), key: `${announcement.key}` };
  });
  return part('div', { class: 'sr-unseen', role: 'status', 'aria-atomic': false }, [lines]);
}
