import { expect, test } from './support/fixtures.ts';

test('a tool that reloads its page runs once, and the turn goes on in that tab alone', async ({
  chat,
  page,
  context,
  world,
}) => {
  const runs = [];
  await context.exposeBinding('noteRun', (from) => void runs.push(from.page));
  await context.addInitScript(() => {
    let client;
    async function execute({ reload }) {
      await window.noteRun();
      return reload ? new Promise(() => location.reload()) : 'still here';
    }
    Object.defineProperty(window, 'client', {
      get: () => client,
      set: (given) => (client = given)?.registerTool('in_page', { execute }),
    });
  });
  await chat.open();
  const reply = await chat.begin('Open my labs');
  await expect.poll(() => world.puppet.turns).toHaveLength(1);
  const [turn] = world.puppet.turns;
  // A window that a page opens gets a copy of its sessionStorage, as a duplicated tab does.
  const [copy] = await Promise.all([
    context.waitForEvent('page'),
    page.evaluate(() => void window.open(location.href)),
  ]);
  await expect(copy.getByRole('log')).toContainText('Open my labs');

  await expect(turn.callTool('in_page', { reload: true })).rejects.toMatchObject({
    code: 'outcome_unknown',
  });
  expect(await turn.callTool('in_page', { reload: false })).toBe('still here');
  reply.end('Done');
  await expect(chat.reply).toContainText('Done');
  expect(runs.map((from) => from === page)).toEqual([true, true]);
});
