import { handleKey } from '@sunroom/view';
import type { EarlyText, Words } from '../chat/frame.js';
import { create, createIcon, setText } from './dom.js';

export interface StandInEvents {
  close(): void;
  retry(): void;
  /** An input method has finished a word, so the text box may go. */
  composed(): void;
}

/** What the panel shows until the chat has come: its title, and a text box that keeps what is typed. */
export class StandIn {
  readonly #title = create('h2');
  readonly #close = create('button', {}, createIcon('close'));
  readonly #status = create('p', { role: 'status' });
  readonly #retry = create('button', { class: 'retry' });
  readonly #sent = create('p', { class: 'sent', dir: 'auto' });
  readonly #field = create('textarea', { autocomplete: 'off', enterkeyhint: 'send', dir: 'auto' });
  readonly root = create(
    'div',
    { class: 'stand-in' },
    create('div', { class: 'header' }, this.#title, this.#close),
    create('div', { class: 'status' }, this.#status, this.#retry),
    this.#sent,
    this.#field,
  );
  isComposing = false;

  constructor({ close, retry, composed }: StandInEvents) {
    const field = this.#field;
    this.#close.onclick = close;
    this.#retry.onclick = () => {
      this.focus();
      retry();
    };
    field.onkeydown = (event) =>
      handleKey(event, () => {
        setText(this.#sent, `${this.#sent.textContent}\n${field.value}`.trim());
        field.value = '';
      });
    addEventListener('beforeunload', this.#warnOfText);
    // To the page's shortcuts the target is the launcher, so they cannot tell that the user is typing.
    this.root.onkeydown =
      this.root.onkeypress =
      this.root.onkeyup =
        (event): void => {
          if (event.key !== 'Escape') event.stopPropagation();
        };
    field.addEventListener('compositionstart', () => (this.isComposing = true));
    field.addEventListener('compositionend', () => {
      this.isComposing = false;
      // Some browsers put the word in after this event.
      setTimeout(composed);
    });
  }

  readonly #warnOfText = (event: Event): void => {
    if (this.#field.value || this.#sent.textContent) event.preventDefault();
  };

  /** Gives what had been typed. */
  remove(): EarlyText {
    removeEventListener('beforeunload', this.#warnOfText);
    this.root.remove();
    return { sent: this.#sent.textContent, field: this.#field };
  }

  show(words: Words, hasFailed: boolean, takesText: boolean): void {
    setText(this.#title, words.headerTitle);
    setText(this.#status, hasFailed ? words.unavailable : words.cardLoading);
    setText(this.#retry, words.retry);
    this.#retry.hidden = !hasFailed;
    this.#close.setAttribute('aria-label', words.closeChat);
    this.#field.setAttribute('aria-label', words.placeholder);
    this.#field.placeholder = words.placeholder;
    this.#field.hidden = !takesText;
  }

  focus(): void {
    (this.#field.hidden ? this.#close : this.#field).focus();
  }
}
