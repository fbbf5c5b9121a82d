import type { FileAttachment, Message } from '@sunroom/core';
import { drawIcon } from '@sunroom/lit/drawing';
import { html } from 'lit';
import type { OpenConversation } from '../state/open-conversation.js';

/** Some tablets cannot draw a canvas as large as a camera's picture. */
const LONGEST_SIDE_PX = 2048;

/** With no type that a browser would open, so that a patient's file never runs as the portal's page. */
function toBlob({ content }: FileAttachment): Blob {
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  return new Blob([bytes], { type: 'application/octet-stream' });
}

/** On a canvas, which no page's security policy forbids. Undefined if the file is no picture. */
async function drawPicture(blob: Blob, name: string): Promise<HTMLElement | undefined> {
  const picture = await createImageBitmap(blob).catch(() => undefined);
  if (!picture) return undefined;
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  canvas.className = 'sr-desk-picture';
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', name);
  canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  return canvas;
}

function save(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari starts the download only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** A picture is shown in place, and saved on a second click. Any other file is saved. */
export function filesTemplate(open: OpenConversation, { id, files = [] }: Message): unknown {
  return files.map(({ filename }, place) => {
    const key = `${id}#${place}`;
    const shown = open.pictures.get(key);
    async function use(file: FileAttachment): Promise<void> {
      const blob = toBlob(file);
      const picture = !shown && (await drawPicture(blob, filename));
      if (picture) open.pictures.set(key, picture);
      else save(blob, filename);
    }
    return html`<button class="sr-button" part="file" @click=${() => open.readFile(id, place, use)}>
        ${drawIcon(shown ? 'down' : 'file')}<bdi class="sr-desk-name">${filename}</bdi>
      </button>
      ${shown}`;
  });
}
