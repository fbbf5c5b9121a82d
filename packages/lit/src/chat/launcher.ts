import {
  handleKey,
  introNode,
  onSubmit,
  plainIcon,
  suggestionsPart,
  unreadToolPart,
  type Suggestion,
} from '@sunroom/view';
import { css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { draw } from '../draw.js';
import { place } from '../place.js';
import type { ChatContext } from './context.js';

export const launcherStyles = css`
  .sr-launcher {
    display: grid;
    gap: 1.25em;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
  }
  .sr-concierge {
    max-width: var(--sunroom-panel-max-width, 1100px);
    margin: auto;
    padding: clamp(1.25em, 5%, 3.5em);
    border-radius: calc(var(--sr-radius) * 1.7);
    background: var(--sr-panel);
  }
  .sr-launcher[data-align] {
    justify-items: var(--sr-align);
    text-align: var(--sr-align);
    --sr-align: center;
  }
  .sr-launcher[data-align='left'] {
    --sr-align: left;
  }
  .sr-launcher[data-align='right'] {
    --sr-align: right;
  }
  .sr-launcher .sr-suggestions {
    justify-content: var(--sr-align);
  }
  .sr-launcher form {
    width: 100%;
    max-width: var(--sunroom-trigger-max-width, 600px);
  }
  .sunroom .sr-launcher input {
    flex: 1;
    align-self: stretch;
    min-width: 0;
    padding-inline: 0.425em;
    outline: 0;
  }
  /* Only one text box at a time has the placeholder as its name. */
  .sr-launcher[data-open] form {
    visibility: hidden;
  }
`;

interface Launcher {
  readonly isConcierge: boolean;
  readonly isOpen: boolean;
  open(suggestion?: Suggestion): void;
}

/** The input bar that opens the dialog, with the concierge's introduction and suggestions. */
export function launcherTemplate(
  { state, settings, wording }: ChatContext,
  { isConcierge, isOpen, open }: Launcher,
): TemplateResult {
  const { text } = wording;
  const { concierge = {}, placeholder = text('placeholder') } = settings;

  const submit = (event: Event): void => {
    const form = event.currentTarget as HTMLFormElement;
    onSubmit((typed) => open(typed.trim() || undefined))(event);
    form.reset();
  };
  const onKeyDown = (event: KeyboardEvent): void =>
    handleKey(event, () =>
      (event.target as HTMLInputElement).form?.dispatchEvent(
        new Event('submit', { cancelable: true }),
      ),
    );
  const count = isOpen ? 0 : state.unreadCount;
  const openButton = unreadToolPart('chat', text('openChat'), count, wording, {
    class: 'sr-round',
    onclick: () => open(),
  });
  const bar = html`<form class="sr-box sr-compose" part="trigger" @submit=${submit}>
    ${place(openButton)}
    <input
      enterkeyhint="send"
      autocomplete="off"
      aria-label=${placeholder}
      placeholder=${placeholder}
      @keydown=${onKeyDown}
    />
    <button class="sr-tool sr-round sr-primary" part="send" aria-label=${text('send')}>
      ${draw(plainIcon('send'))}
    </button>
  </form>`;

  return html`<div
    class="sr-launcher ${isConcierge ? 'sr-concierge' : ''}"
    part="launcher"
    data-align=${concierge.align ?? 'center'}
    ?data-open=${isOpen}
  >
    ${isConcierge ? draw(introNode(concierge, wording)) : nothing}
    ${keyed(state.snapshot.ownerEpoch, bar)}
    <span class="sr-unseen" aria-live="polite">${count ? text('unread', { count }) : nothing}</span>
    ${isConcierge ? place(suggestionsPart(concierge, open)) : nothing}
  </div>`;
}

/** Empties the input bar, and gives what had been typed in it. */
export function takeTypedText(root: ParentNode): string {
  const field = root.querySelector<HTMLInputElement>('.sr-launcher input');
  const typed = field?.value ?? '';
  field?.form?.reset();
  return typed;
}
