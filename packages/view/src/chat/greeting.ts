import type { User } from '@sunroom/core';
import { element, type ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';
import type { Concierge } from './settings.js';

// What an empty chat says, and to whom.

export function introNode(
  { introText, introStrongText }: Concierge,
  { text }: Wording,
): ViewElement {
  return element('p', { class: 'sr-intro', part: 'intro' }, [
    introText,
    ' ',
    element('b', {}, [introStrongText ?? (introText ? null : text('welcome'))]),
  ]);
}

export function describeUser({ email, phone }: User, { text }: Wording): string {
  const name = email ?? phone;
  return name ? text('signedInAs', { name }) : text('signedIn');
}

/** `describeUser`, marked up so that a narrow header can show the name alone. */
export function userNode(user: User, wording: Wording): ViewElement {
  const sentence = describeUser(user, wording);
  const start = Math.max(0, sentence.indexOf(user.email ?? user.phone ?? ''));
  return element('p', 'sr-small', [
    element('span', {}, [sentence.slice(0, start)]),
    sentence.slice(start),
  ]);
}
