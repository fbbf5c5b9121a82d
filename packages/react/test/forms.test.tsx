import { createChatClient } from '@sunroom/core';
import { artifact } from '@sunroom/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Chat, MessageContent, SunroomProvider, useChat } from '../src/index.js';
import { dictatedReply, press, setUp, type } from './support.js';

const schema = { properties: { name: { type: 'string', minLength: 2 } }, required: ['name'] };
const form = artifact('form', { title: 'About you', schema });
const field = () => screen.findByRole('textbox', { name: 'Name' });

function FromHooks() {
  return useChat().messages.map((one) => <MessageContent key={one.id} message={one} />);
}

describe.each([
  ['<Chat>', Chat],
  ['<MessageContent>', FromHooks],
])('a form in %s', (_name, Transcript) => {
  it('keeps what is typed through later deltas and a refusal', async () => {
    const reply = dictatedReply();
    const { client, server, show } = setUp();
    server.queueReply(reply.script);
    show(<Transcript />);
    await client.sendMessage('Hello');
    reply.say(form);
    await type('Name', 'A');
    await press('Submit');
    await screen.findByText('Use at least 2 characters.');
    await type('Name', 'Ada');
    expect(screen.queryByText('Use at least 2 characters.')).toBeNull();
    reply.say('Take your time.');
    reply.end();
    await screen.findAllByText('Take your time.');

    server.failNext('chat', { code: 'invalid_argument', error: 'The field "name" is taken.' });
    await press('Submit');
    await screen.findByText('Not sent. The field "name" is taken.');
    expect((await field()).value).toBe('Ada');
    await press('Submit');
    await screen.findByText('Submitted');
    await expect
      .poll(() => server.messages[1]?.action)
      .toMatchObject({ name: 'form.submit', data: { name: 'Ada' } });
    expect(screen.getByRole('definition').textContent).toBe('Ada');
  });

  it('starts empty for the next person', async () => {
    const { client, show } = setUp({ reply: form });
    show(<Transcript />);
    await client.ask('Hello');
    await type('Name', 'Ada');
    const first = await field();
    await client.signOut();
    await client.ask('Hello');
    await expect.poll(() => first.isConnected).toBe(false);
    expect((await field()).value).toBe('');
  });
});

it('asks for the values of an approval, and keeps them if the answer is refused', async () => {
  const answers = [];
  const client = createChatClient({
    transport: {
      async send({ input }, emit) {
        const approval = { id: 'a', name: 'book', serverLabel: null, arguments: null, schema };
        if (input.type !== 'approval') return emit({ type: 'approval', approval });
        if (answers.push(input.values) === 1) throw new Error('Offline');
        emit({ type: 'turn-end', status: 'complete' });
      },
    },
  });
  onTestFinished(client.destroy);
  render(
    <SunroomProvider client={client}>
      <Chat />
    </SunroomProvider>,
  );
  await client.sendMessage('Book it');
  await field();
  await press('Approve');
  await screen.findByText('Fill this in.');
  expect(answers).toEqual([]);
  await type('Name', 'Ada');
  await press('Approve');
  await expect.poll(() => answers).toEqual([{ name: 'Ada' }]);
  await screen.findByRole('alert');
  expect((await field()).value).toBe('Ada');
});
