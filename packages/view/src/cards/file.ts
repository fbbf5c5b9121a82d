import { link, safeUrl } from '../links.js';
import { element, type ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';

const INLINE = /^data:[^,]*;base64,/;
const PICTURE = /^data:image\/(png|jpeg|gif|webp);base64,/;

/**
 * A file that an agent has made. A picture that came in the reply is shown, and any other file that
 * did is only saved, so that it can never run as a page. One at an address is a link.
 */
export function fileNode(content: unknown, { text }: Wording): ViewElement | undefined {
  const { url, media_type: type } = Object(content) as Record<string, unknown>;
  if (typeof url !== 'string' || typeof type !== 'string') return undefined;
  const button = { class: 'sr-button', 'data-action': 'file' };
  const address = safeUrl(url);
  const extension = /\/(png|jpeg|gif|webp|pdf|csv|json|wav|mp4)$/.exec(type)?.[1];
  const saved = {
    href: url.replace(INLINE, 'data:application/octet-stream;base64,'),
    download: `${text('file')}.${extension ?? (type.startsWith('text/') ? 'txt' : 'bin')}`,
  };
  const action = INLINE.test(url)
    ? element('a', { ...button, ...saved }, [text('saveFile')])
    : address && link(address, button, [text('openFile')]);
  return element('div', 'sr-listing', [
    PICTURE.test(url)
      ? element('img', { class: 'sr-picture', src: url, alt: text('file') })
      : element('h3', {}, [`${text('file')} (${type})`]),
    action ? element('div', 'sr-buttons', [action]) : null,
  ]);
}
