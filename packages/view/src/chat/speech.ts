import { callTitle } from '../cards/fields.js';
import { plainCardNode } from '../cards/plain.js';
import type { MarkdownOptions } from '../markdown/markdown.js';
import { tidy, type ViewNode } from '../nodes.js';
import type { RichContent } from '../rich-content.js';
import type { Wording } from '../wording/wording.js';
import type { Announcement } from './announcer.js';
import { piecesOf, sourcesOf } from './blocks.js';
import { describeHandOver } from './people.js';
import { describeStatus } from './rows.js';

/** About twenty minutes of speech. The rest of a longer text is left to the transcript. */
const MAX_SPOKEN_CHARS = 20_000;
/** Parsing more in one task would hold up the page, so later text only loses its marks. */
const MAX_PARSED_CHARS = 6000;

/** Undefined until they have been fetched. */
type Rich = Pick<RichContent, 'cardNode' | 'createMarkdown' | 'describeOutcome'> | undefined;

function spokenText(text: string, options: MarkdownOptions, rich: Rich): readonly ViewNode[] {
  const read = rich?.createMarkdown();
  if (read && text.length <= MAX_PARSED_CHARS) return read(text, options);
  const cut = read ? text.lastIndexOf(' ', MAX_PARSED_CHARS) + 1 || MAX_PARSED_CHARS : 0;
  const rest = text.slice(cut, MAX_SPOKEN_CHARS).replace(/[*_`#|]+/g, '');
  const start = read?.(text.slice(0, cut), { ...options, isCutShort: true }) ?? [];
  return [...start, text.length > MAX_SPOKEN_CHARS ? `${rest}…` : rest, '\n'];
}

/** A reply without its markup, and each card by its name alone. Empty if it must wait for `rich`. */
export function wordAnnouncement(announcement: Announcement, wording: Wording, rich: Rich): string {
  if ('approval' in announcement) {
    return `${wording.text('approvalTitle')}: ${callTitle(announcement.approval)}`;
  }
  if ('ended' in announcement) {
    if (!rich) return '';
    return announcement.ended
      .map((call) => `${callTitle(call)}: ${rich.describeOutcome(call, wording)}`)
      .join('\n');
  }
  if ('unreadElsewhere' in announcement) {
    const unread = wording.text('unread', { count: announcement.unreadElsewhere });
    return `${wording.text('conversations')}: ${unread}`;
  }
  const { message } = announcement;
  if (message.notice) return describeHandOver(message.notice, wording);
  const said = (message.role === 'user' ? [] : piecesOf(message)).flatMap((piece) => {
    if (piece.type === 'text')
      return spokenText(
        piece.text,
        { isCutShort: piece.isCutShort, sources: sourcesOf(message) },
        rich,
      );
    const card = (rich?.cardNode ?? plainCardNode)(piece.artifact, wording);
    return [card.attributes['aria-label'] ?? card, '\n'];
  });
  if (!message.author) return tidy([...said, describeStatus(message, wording)]);
  const files = message.files?.map(({ filename }) => `\n${wording.text('file')}: ${filename}`);
  return tidy([`${message.author.name}: `, ...said, ...(files ?? [])]);
}
