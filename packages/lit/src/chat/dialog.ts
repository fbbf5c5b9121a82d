import { ifSupported } from '@sunroom/view';
import { css } from 'lit';
import { followVisibleArea, lockPageScroll } from './screen.js';

export const dialogStyles = css`
  dialog {
    --sr-top: var(--sr-visible-top, 0px);
    --sr-height: var(--sr-visible-height, 100dvh);
    inset-block: var(--sr-top) calc(100% - var(--sr-top) - var(--sr-height));
    width: min(var(--sunroom-width, 1390px), 100% - 2em);
    max-width: none;
    height: min(var(--sunroom-height, 980px), var(--sr-height) - 2em);
    max-height: none;
    padding: 0;
    border: 1px solid var(--sr-line);
    border-radius: calc(var(--sr-radius) * 1.3);
    background: var(--sr-background);
    color: inherit;
    box-shadow: 0 24px 80px #0004;
  }
  dialog::backdrop {
    background: #10121880;
  }
  dialog .sr-chat {
    min-height: 0;
  }
  dialog :is(.sr-scroller, .sr-history) {
    overscroll-behavior: contain;
  }
  /* A phone, upright or on its side. */
  @media (max-width: 600px), (max-height: 500px) and (pointer: coarse) {
    dialog {
      width: 100%;
      height: var(--sr-height);
      padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
        env(safe-area-inset-left);
      border: 0;
      border-radius: 0;
    }
  }
`;

/** What the dialog asks of the user first: to sign in, to agree, or to write. */
export const FIRST_FIELD = '.sr-sign-in input, .sr-footer :is(textarea, .sr-prompt button)';

function focusIn(root: ParentNode, selector: string): void {
  root.querySelector<HTMLElement>(selector)?.focus();
}

/** Shows and hides the chat's dialog, and sees to the focus and the page behind it. */
export class ChatDialog {
  /** What in the launcher had the focus when it opened the dialog. */
  opener?: Element | null;
  #undo: ((() => void) | undefined)[] = [];

  show(dialog: HTMLDialogElement): void {
    this.releasePage();
    this.#undo = [ifSupported(lockPageScroll), ifSupported(() => followVisibleArea(dialog))];
    dialog.removeAttribute('open');
    ifSupported(() => dialog.showModal());
    // Where it cannot be modal, it still opens.
    dialog.toggleAttribute('open', true);
    focusIn(dialog, FIRST_FIELD);
  }

  hide(dialog: HTMLDialogElement): void {
    this.releasePage();
    ifSupported(() => dialog.close());
    dialog.removeAttribute('open');
    const opener = this.opener as HTMLElement | null | undefined;
    this.opener = undefined;
    // Each person gets a new input bar, so after signing in or out the opener may be gone.
    if (opener?.isConnected) opener.focus();
    else if (opener) focusIn(dialog.getRootNode() as ShadowRoot, '.sr-launcher button');
  }

  /** For when the dialog's content has been drawn anew, and the focused element went with the old. */
  recoverFocus(dialog: HTMLDialogElement): void {
    if (dialog.contains((dialog.getRootNode() as ShadowRoot).activeElement)) return;
    // On a touch screen, a field would raise the keyboard unasked.
    const isTouch = ifSupported(() => matchMedia('(pointer: coarse)').matches);
    focusIn(dialog, isTouch ? '.sr-scroller' : FIRST_FIELD);
  }

  releasePage(): void {
    for (const step of this.#undo.splice(0)) step?.();
  }
}
