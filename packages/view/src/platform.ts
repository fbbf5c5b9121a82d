import type { FileAttachment } from '@sunroom/core';
import { copyText } from './clipboard.js';
import { onNextFrame } from './frames.js';
import { ifSupported } from './optional.js';

/** Safari reads a download only once the user has allowed it. */
const DOWNLOAD_START_MS = 60_000;

/** What a chat needs of the place where it runs. */
export interface Platform {
  /** Focuses an element after the next draw, which may be the one that shows it. */
  focus(getElement: () => Element | null | undefined): void;
  hasFocus(element: Element): boolean;
  /** Whether focusing a text box raises a keyboard over the chat. */
  hasScreenKeyboard(): boolean;
  copyText(text: string): Promise<void>;
  /** Null if it cannot be read: it is a folder, or has changed on disk since it was picked. */
  readFile(file: File): Promise<FileAttachment | null>;
  /** Hands a file to the user, as a download. */
  saveFile(file: FileAttachment): void;
  /** Asks the user before the page closes, whenever `shouldWarn` holds. Returns its undo. */
  warnBeforeUnload(shouldWarn: () => boolean): () => void;
}

/** The default. Outside a browser it has no page to warn about, and copying and reading fail. */
export const browserPlatform: Platform = {
  focus: (getElement) => void onNextFrame(() => (getElement() as HTMLElement | null)?.focus()),
  hasFocus: (element) => element.matches(':focus'),
  hasScreenKeyboard: () => ifSupported(() => matchMedia('(pointer: coarse)').matches) ?? false,
  copyText,

  readFile: (file) =>
    new Promise<FileAttachment | null>((resolve) => {
      const reader = new FileReader();
      reader.onloadend = () => {
        const url = reader.result;
        if (typeof url !== 'string') return resolve(null);
        resolve({ filename: file.name, content: url.split(';base64,')[1] ?? '' });
      };
      reader.readAsDataURL(file);
    }).catch(() => null),

  saveFile({ filename, content }) {
    const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
    // With no type of its own, it can never run as a page of this site.
    const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
    const link = Object.assign(document.createElement('a'), { href, download: filename });
    document.body.append(link);
    link.click();
    link.remove();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
  },

  warnBeforeUnload(shouldWarn) {
    const warn = (event: Event): void => {
      if (shouldWarn()) event.preventDefault();
    };
    ifSupported(() => addEventListener('beforeunload', warn));
    return () => ifSupported(() => removeEventListener('beforeunload', warn));
  },
};
