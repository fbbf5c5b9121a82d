import { defineCard, html, ref } from '@sunroom/lit';
import { faulty, host, note, offer, slot } from './host.js';

const cards = [
  defineCard({
    artifact: slot,
    skeleton: () => html`<p>Finding a time</p>`,
    render: ({ content, action, sendAction }) =>
      html`<article aria-label="Open time">
        <button
          class="sr-button"
          data-action="book"
          @click=${() => sendAction({ name: 'book', data: content, label: `Take ${content.time}` })}
        >
          Take ${content.time}
        </button>
        <p class="slot-state">${action?.status ?? 'open'}</p>
      </article>`,
    styles: '.slot-state { font-style: italic }',
  }),
  defineCard({
    artifact: note,
    render: ({ content }) => html`<label>Note on ${content.about} <input /></label>`,
  }),
  defineCard({
    artifact: offer,
    render: () =>
      html`<article class="px-4">
        <h3 class="text-xl">Flu shot</h3>
        <p>No charge</p>
        <button class="bg-teal text-white px-4">Accept</button>
      </article>`,
    styles: `@layer utilities {
      .bg-teal { background-color: rgb(15, 118, 110) }
      .text-white { color: rgb(255, 255, 255) }
      .text-xl { font-size: 20px }
      .px-4 { padding-inline: 16px }
    }`,
  }),
  defineCard({
    artifact: faulty,
    render() {
      throw new Error('faulty card');
    },
  }),
];

const renderers = {
  message: ({ children }) => html`<div class="px-4">${children}</div>`,
  step: ({ title, outcome }) => `Own step: ${title} (${outcome})`,
  reasoning: ({ text }) => html`<p>Own reasoning: ${text}</p>`,
  source: ({ source, href }) => html`<a href=${href}>Own source: ${source.title}</a>`,
  approval: ({ title, approve }) => html`<button @click=${approve}>Yes to ${title}</button>`,
  approvalRecord() {
    throw new Error('faulty piece');
  },
  suggestions: ({ suggestions, send }) =>
    html`${suggestions.map((text) => html`<button @click=${() => send(text)}>Own ${text}</button>`)}`,
  actions: ({ edit, children }) => (edit ? html`<button @click=${edit}>Reword</button>` : children),
  composer: ({ draft, placeholder, setDraft, onKeyDown, inputRef }) =>
    html`<input
      aria-label=${placeholder}
      .value=${draft}
      @input=${({ target }) => setDraft(target.value)}
      @keydown=${onKeyDown}
      ${ref(inputRef)}
    />`,
  styles: '.px-4 { padding-inline: 16px }',
};

addEventListener('sunroom-ready', ({ detail }) => (window.client = detail.client));
addEventListener('sunroom-card-action', ({ detail }) => window.cardClicks.push(detail));

host((container, { signInOnly, ...options }) => {
  const element =
    container.firstElementChild ??
    document.createElement(signInOnly ? 'sunroom-sign-in' : 'sunroom-chat');
  Object.assign(element, options, { cards }, options.ownPieces && { renderers });
  if (!element.isConnected) container.append(element);
});
