import { expect, it, onTestFinished, vi } from 'vitest';
import { createTestClient } from '../src/index.js';

function setUp(execute) {
  const { client, server } = createTestClient({
    tools: { open: { execute } },
    reply: ({ text, pageTools, callPageTool }) =>
      callPageTool(text, { offered: pageTools }).then(JSON.stringify, ({ message }) => message),
  });
  onTestFinished(client.destroy);
  return { client, server };
}

it("runs the page's tool once, also when the answer to its claim is lost", async () => {
  const execute = vi.fn((args) => args);
  const { client, server } = setUp(execute);
  server.failNext('tool.claim', 'cutAfter');
  expect((await client.ask('open')).text).toBe('{"offered":["open"]}');
  expect(execute).toHaveBeenCalledOnce();
});

it('rejects for a throw, and for a tool that the page lacks', async () => {
  const { client } = setUp(() => Promise.reject(new Error('No such page')));
  expect((await client.ask('open')).text).toBe('No such page');
  expect((await client.ask('close')).text).toBe('The page has no tool named "close".');
});

it('runs nothing once another user is at the page', async () => {
  let user = 'ana';
  const execute = vi.fn();
  const { client, server } = createTestClient({
    tools: { open: { execute } },
    userKey: () => user,
    idTokenProvider: () => user,
    reply({ callPageTool }) {
      user = 'ben';
      return callPageTool('open').then(() => 'Opened');
    },
  });
  onTestFinished(client.destroy);
  await expect(client.ask('Open my labs')).rejects.toMatchObject({ code: 'user_changed' });
  server.queueReply('Hello, Ben');
  await client.ask('Hello');
  expect(execute).not.toHaveBeenCalled();
});
