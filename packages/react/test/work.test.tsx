import { createChatClient, hostedTransport } from '@sunroom/core';
import { act, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, it, onTestFinished } from 'vitest';
import {
  Chat,
  MessageContent,
  SunroomProvider,
  useChat,
  useClient,
  useTool,
} from '../src/index.js';
import { setUpConfig } from './support.js';

/** A client whose agent is the test. */
function inMemory(options = {}) {
  const agent = { requests: [], tools: undefined, emit: undefined };
  const transport = hostedTransport((host) => {
    agent.tools = host.tools;
    return {
      send(request, emit) {
        agent.requests.push(request);
        agent.emit = (...events) => act(() => events.forEach(emit));
        return new Promise(() => undefined);
      },
    };
  });
  const client = createChatClient({ transport, ...options });
  onTestFinished(client.destroy);
  const wrapper = ({ children }) => (
    <StrictMode>
      <SunroomProvider client={client}>{children}</SunroomProvider>
    </StrictMode>
  );
  const send = () => act(() => client.sendMessage('Hello'));
  return { client, agent, send, show: (element) => render(element, { wrapper }) };
}

const step = (status) => ({ type: 'step', step: { id: 'call', name: 'book_visit', status } });
const heard = () => [...screen.getByRole('status').children].map((line) => line.textContent);

it('useTool offers the newest tool for as long as its component is mounted', async () => {
  function Page({ name }) {
    useTool('where', { description: name, execute: () => name });
    return null;
  }
  const { agent, show } = inMemory();
  const { rerender, unmount } = show(<Page name="first" />);
  rerender(<Page name="second" />);
  expect(agent.tools.list()).toEqual([{ name: 'where', description: 'second' }]);
  expect(await agent.tools.run('where', {}, new AbortController().signal)).toEqual({
    result: 'second',
  });
  unmount();
  expect(agent.tools.list()).toEqual([]);
});

it("the provider's inline tools and locale follow its renders, on one connection", async () => {
  const { server, sockets, config } = setUpConfig();
  let client;
  function Page() {
    client = useClient();
    return <Chat />;
  }
  const page = (locale, tools) => (
    <SunroomProvider config={{ ...config, locale, tools }}>
      <Page />
    </SunroomProvider>
  );
  const { rerender } = render(
    page('en', { where: { execute: () => 'first' }, gone: { execute() {} } }),
  );
  rerender(page('es', { where: { execute: () => 'second' } }));
  await screen.findByRole('button', { name: 'Enviar' });
  server.queueReply(
    async (turn) => `${turn.pageTools.length} ${await turn.callPageTool('where', {})}`,
  );
  expect((await act(() => client.ask('Where?'))).text).toBe('1 second');
  expect(sockets).toHaveLength(1);
});

it.each([
  [undefined, 'fr-CA', 'fr-CA'],
  [undefined, 'fr_CA', 'fr-CA'],
  ['pt', 'fr-CA', 'pt'],
  [undefined, undefined, undefined],
])('with a client in %s and a chat in %s, the agent is told %s', async (own, shown, told) => {
  const { agent, send, show } = inMemory({ locale: own });
  show(<Chat locale={shown} />);
  await send();
  expect(agent.requests[0].locale).toBe(told);
});

it('useChat has the activity and the suggestions', async () => {
  function Page() {
    const { activity, suggestions } = useChat();
    return <p>{JSON.stringify([activity, suggestions])}</p>;
  }
  const { agent, send, show } = inMemory();
  show(<Page />);
  await send();
  agent.emit({ type: 'status', text: 'Checking' });
  await screen.findByText('["Checking",[]]');
  agent.emit(
    { type: 'text', text: 'Done' },
    { type: 'suggestions', suggestions: ['More'] },
    { type: 'turn-end' },
  );
  await screen.findByText('[null,["More"]]');
});

it('a reply of work alone shows that it goes on, and each outcome is said once', async () => {
  const { client, agent, send, show } = inMemory();
  const { unmount } = show(<Chat />);
  await send();
  agent.emit(step('running'));
  await screen.findByText('Book visit');
  expect(screen.queryByText('Working on it')).toBeNull();
  agent.emit(step('succeeded'));
  await screen.findByText('Working on it');
  agent.emit({ type: 'turn-end' });
  act(() => client.setDraft('Thanks'));
  await expect.poll(heard).toEqual(['Book visit: Done']);

  unmount();
  show(<Chat />);
  screen.getByText('Book visit');
  expect(heard()).toEqual([]);
});

it('a source is text, and only a safe address is a link', async () => {
  const { agent, send, show } = inMemory();
  const { container } = show(<Chat />);
  await send();
  const source = { title: '<img src=x>', url: 'javascript:alert(1)' };
  agent.emit({ type: 'source', source }, { type: 'text', text: 'See [1]' }, { type: 'turn-end' });
  const chip = await screen.findByRole('button', { name: '[1] <img src=x>' });
  act(() => chip.click());
  expect(screen.getAllByText('<img src=x>')).toHaveLength(2);
  expect(container.querySelector('a, img')).toBeNull();
});

it('MessageContent draws a message that an app made with no content or sources', () => {
  const message = {
    id: 'own',
    role: 'assistant',
    text: 'Hi [1]',
    parts: [{ type: 'text', text: 'Hi [1]' }],
  };
  const { container } = inMemory().show(<MessageContent message={message} />);
  expect(container.textContent).toBe('Hi [1]');
});
