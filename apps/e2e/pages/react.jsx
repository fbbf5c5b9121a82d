import { Chat, defineCard, SignIn, SunroomProvider, useClient } from '@sunroom/react';
import '@sunroom/react/styles.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { faulty, host, note, offer, slot } from './host.js';

const cards = [
  defineCard({
    artifact: slot,
    skeleton: () => <p>Finding a time</p>,
    render: ({ content, action, sendAction }) => (
      <article aria-label="Open time">
        <button
          className="sr-button"
          data-action="book"
          onClick={() => sendAction({ name: 'book', data: content, label: `Take ${content.time}` })}
        >
          Take {content.time}
        </button>
        <p style={{ fontStyle: 'italic' }}>{action?.status ?? 'open'}</p>
      </article>
    ),
  }),
  defineCard({
    artifact: note,
    render: ({ content }) => (
      <label>
        Note on {content.about} <input />
      </label>
    ),
  }),
  defineCard({
    artifact: offer,
    render: () => (
      <article className="px-4">
        <h3 className="text-xl">Flu shot</h3>
        <p>No charge</p>
        <button className="bg-teal text-white px-4">Accept</button>
      </article>
    ),
  }),
  defineCard({
    artifact: faulty,
    render() {
      throw new Error('faulty card');
    },
  }),
];

const components = {
  Message: ({ children }) => <div className="px-4">{children}</div>,
  Step: ({ title, outcome }) => `Own step: ${title} (${outcome})`,
  Reasoning: ({ text }) => <p>Own reasoning: {text}</p>,
  Source: ({ source, href }) => <a href={href}>Own source: {source.title}</a>,
  Approval: ({ title, approve }) => <button onClick={approve}>Yes to {title}</button>,
  ApprovalRecord() {
    throw new Error('faulty piece');
  },
  Suggestions: ({ suggestions, send }) =>
    suggestions.map((text) => (
      <button key={text} onClick={() => send(text)}>
        Own {text}
      </button>
    )),
  Actions: ({ edit, children }) => (edit ? <button onClick={edit}>Reword</button> : children),
  Composer: ({ draft, placeholder, setDraft, onKeyDown, inputRef }) => (
    <input
      aria-label={placeholder}
      value={draft}
      onChange={({ target }) => setDraft(target.value)}
      onKeyDown={onKeyDown}
      ref={inputRef}
    />
  ),
};

function Ui({ signInOnly, ownPieces, client: _provided, ...settings }) {
  window.client = useClient();
  if (signInOnly) return <SignIn {...settings} />;
  const onCardAction = (click) => window.cardClicks.push(click);
  return (
    <Chat
      {...settings}
      components={ownPieces && { ...components }}
      cards={cards}
      onCardAction={onCardAction}
      onCardError={reportError}
    />
  );
}

let root;

host((container, options) => {
  root ??= createRoot(container);
  flushSync(() =>
    root.render(
      <StrictMode>
        <SunroomProvider {...(options.client ? { client: options.client } : { config: options })}>
          <Ui {...options} />
        </SunroomProvider>
      </StrictMode>,
    ),
  );
});
