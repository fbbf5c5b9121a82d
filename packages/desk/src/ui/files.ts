import type { FileAttachment, Message } from '@sunroom/core';
import { drawIcon } from '@sunroom/lit/drawing';
import { html, nothing } from 'lit';
import type { OpenConversation } from '../state/open-conversation.js';

/** How each kind of picture starts, in base64. The name of a file is only its sender's word. */
const PICTURE_STARTS = { png: 'iVBORw0KGg', jpeg: '/9j/', gif: 'R0lGOD' };

function pictureUrl({ content }: FileAttachment): string | undefined {
  const [type] =
    Object.entries(PICTURE_STARTS).find(([, start]) => content.startsWith(start)) ?? [];
  return type && `data:image/${type};base64,${content}`;
}

/** With no type that a browser would open, so that a patient's file never runs as the portal's page. */
function save({ filename, content }: FileAttachment): void {
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  // Safari starts the download only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** A picture is shown in place, and saved on a second click. Any other file is saved. */
export function filesTemplate(open: OpenConversation, { id, files = [] }: Message): unknown {
  return files.map(({ filename }, place) => {
    const key = `${id}#${place}`;
    const shown = open.pictures.get(key);
    const use = (file: FileAttachment): void => {
      const url = !shown && pictureUrl(file);
      if (url) open.pictures.set(key, url);
      else save(file);
    };
    return html`<button class="sr-button" part="file" @click=${() => open.readFile(id, place, use)}>
        ${drawIcon(shown ? 'down' : 'file')}<bdi class="sr-desk-name">${filename}</bdi>
      </button>
      ${shown ? html`<img class="sr-desk-picture" src=${shown} alt=${filename} />` : nothing}`;
  });
}
