import { expect, it, vi } from 'vitest';
import { settle, start, useFakeClock } from './harness.js';

useFakeClock();
const author = { name: 'Nia' };

it('plays a hand-off, from the button to the return of the agent', async () => {
  const { client, server, active, transcript } = start({ handOff: true });
  void client.handOff();
  await settle();
  const { id } = active();
  expect(client.getSnapshot().abilities.handOff).toBe(true);
  const asked = client.ask('Anyone?');
  await settle();
  expect(await asked).toMatchObject({ text: '', handledBy: 'waiting' });

  server.sayNobodyCame(id, 'Call us.');
  server.take(id, author);
  server.showTyping(id);
  await settle();
  expect(active()).toMatchObject({ handledBy: 'staff', staff: author, isStaffTyping: true });
  await vi.advanceTimersByTimeAsync(6000);
  expect(active().isStaffTyping).toBe(false);

  const files = [{ filename: 'scan', content: 'YWJj' }];
  const { messageId } = server.postMessage({ conversationId: id, text: 'Here.', author, files });
  server.handBack(id);
  await settle();
  const downloaded = client.downloadFile(messageId, 0);
  void client.markRead(id, { upTo: active().unreadMessageIds[0] });
  void client.sendMessage('Thanks');
  await settle();
  expect(await downloaded).toEqual(files[0]);
  expect(active()).toMatchObject({ unreadCount: 1, unreadMessageIds: [messageId] });
  expect(transcript()).toEqual([
    'system complete: Waiting for a person to join.',
    'user sent: Anyone?',
    'system complete: Call us.',
    'system complete: Nia has joined.',
    'assistant complete: Here.',
    'system complete: The assistant is back.',
    'user sent: Thanks',
    'assistant complete: You said: Thanks',
  ]);
});

it('reconnects for a visitor who waits, and finds what was posted meanwhile', async () => {
  const reply = (turn) => (turn.handOff(), 'One moment.');
  const { client, server, active } = start({ reply });
  void client.sendMessage('A nurse');
  await settle();
  const { id } = active();
  client.setActiveConversation(null);
  await settle();
  server.setOnline(false);
  server.postMessage({ conversationId: id, text: 'Here.', author });
  server.setOnline(true);
  await vi.advanceTimersByTimeAsync(2000);
  expect(client.getSnapshot()).toMatchObject({
    unreadCount: 1,
    conversations: [{ handledBy: 'waiting' }],
  });
});

it('does not take marking as read for the activity of a user', async () => {
  const { client, server, active } = start({ idleTimeoutMs: 60_000 });
  void client.sendMessage('Hello');
  await settle();
  const { id } = active();
  await vi.advanceTimersByTimeAsync(40_000);
  server.postMessage({ conversationId: id, text: 'Ready.', author });
  await settle();
  void client.markRead(id);
  await settle();
  expect(active().unreadCount).toBe(0);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(client.getSnapshot().conversations).toEqual([]);
});
