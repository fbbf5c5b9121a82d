import { cardNode } from './cards/card.js';
import type { Announcement } from './chat/announcer.js';
import { describeOutcome } from './chat/outcomes.js';
import { wordAnnouncement } from './chat/speech.js';
import { createMarkdown } from './markdown/markdown.js';
import type { Wording } from './wording/wording.js';

/** A reply without its markup, and each card by its name alone. */
export function speak(announcement: Announcement, wording: Wording): string {
  return wordAnnouncement(announcement, wording, { cardNode, createMarkdown, describeOutcome });
}
