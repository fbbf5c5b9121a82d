import type { Author, Message } from '@sunroom/core';
import { conversationDate, conversationTitle } from '../chat/titles.js';
import type { ChatState } from '../chat/state.js';
import { plainIcon, type PlainIconName } from '../plain-icons.js';
import type { Wording } from '../wording/wording.js';
import { buttonPart, onFirstClick, toolPart } from './controls.js';
import { part, type PartProps, type ViewPart } from './part.js';
import type { ChatScope } from './scope.js';

// Staff, what they post, and what of that is unread.

/** As many unread conversations as an empty chat offers. The list has the rest. */
const MAX_OFFERED = 3;

export function authorPart({ name }: Author, { createdAt }: Message, wording: Wording): ViewPart {
  return part('p', { class: 'sr-author', part: 'author' }, [
    part('span', 'sr-avatar', [plainIcon('person')]),
    part('b', { dir: 'auto' }, [name]),
    part('span', 'sr-small', [conversationDate({ updatedAt: createdAt }, wording)]),
  ]);
}

export function downloadsPart({ view, wording }: ChatScope, message: Message): ViewPart | null {
  const buttons = message.files?.map(({ filename }, place) =>
    buttonPart([plainIcon('file'), part('span', { dir: 'auto' }, [filename]), plainIcon('down')], {
      class: 'sr-file',
      part: 'download',
      'aria-label': wording.text('downloadFile', { name: filename }),
      onclick: () => view.downloadFile(message, place),
    }),
  );
  return buttons?.length ? part('div', 'sr-buttons', [buttons]) : null;
}

export function handOffPart(scope: ChatScope): ViewPart {
  return buttonPart([plainIcon('person'), scope.wording.text('talkToPerson')], {
    class: 'sr-plain sr-hand-off',
    part: 'hand-off',
    onclick: onFirstClick(scope, scope.view.handOff),
  });
}

/** Who has the conversation, unless the agent has. It is not spoken, since the notices are. */
export function handledByPart(scope: ChatScope, { handledBy, staff }: ChatState): ViewPart | null {
  if (handledBy === 'agent') return null;
  const { text } = scope.wording;
  const onclick = onFirstClick(scope, scope.view.cancelHandOff);
  return part('div', { class: 'sr-notice sr-handled', part: 'handled-by' }, [
    plainIcon(staff ? 'person' : 'spinner'),
    part('span', {}, [
      staff ? text('talkingWith', { name: staff.name }) : text('waitingForPerson'),
    ]),
    !staff && buttonPart(text('stopWaiting'), { class: 'sr-plain', onclick }),
  ]);
}

/** The number for the eye, and a phrase for a screen reader. */
export function badgePart(count: number, { text, number }: Wording): ViewPart | null {
  if (!count) return null;
  return part('span', { class: 'sr-badge', part: 'badge' }, [
    part('span', {
      'aria-hidden': true,
      'data-count': count > 99 ? `${number(99)}+` : number(count),
    }),
    part('span', 'sr-unseen', [text('unread', { count })]),
  ]);
}

/** A `toolPart` that shows and says how many messages are unread behind it. */
export function unreadToolPart(
  name: PlainIconName,
  label: string,
  count: number,
  wording: Wording,
  props: PartProps,
): ViewPart {
  const tool = toolPart(
    name,
    count ? `${label}, ${wording.text('unread', { count })}` : label,
    props,
  );
  return { ...tool, children: [...tool.children, badgePart(count, wording)] };
}

/** For an empty chat: the conversations that have something unread. */
export function unreadOffersPart({ view, wording }: ChatScope, state: ChatState): ViewPart {
  const offers = state.snapshot.conversations
    .filter(({ id, unreadCount }) => unreadCount > 0 && id !== state.conversationId)
    .slice(0, MAX_OFFERED)
    .map((conversation) => {
      const { id, unreadCount: count } = conversation;
      const onclick = (): void => view.openConversation(id);
      const props = { type: 'button', class: 'sr-conversation', part: 'unread-offer', onclick };
      const offer = part('button', props, [
        part('b', {}, [wording.text('unread', { count })]),
        part('span', {}, [conversationTitle(conversation, wording)]),
        plainIcon('chevron'),
      ]);
      return { ...offer, key: id };
    });
  return part('div', 'sr-offers', [offers]);
}
