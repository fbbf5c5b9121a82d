import { readFile } from 'node:fs/promises';
import { expect, forEachUi, newUser, test } from './support/fixtures.ts';

const NIA = { id: 'staff-17', name: 'Nia' };
const CLINIC = { name: 'Alder Clinic' };

const heard = (chat) => chat.page.getByRole('status').locator('p').allTextContents();
const unread = (chat) => chat.page.evaluate(() => window.client.getSnapshot().unreadCount);
const signedIn = (world, userKey) => ({ ...world.staffed, authType: 'tokenExchange', userKey });

/** The chat measures the screen with a new observer each time, and one look ends before the next. */
async function afterTwoLooks({ page }) {
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const { observe } = IntersectionObserver.prototype;
        const observers = new Set();
        IntersectionObserver.prototype.observe = function (element) {
          if (observers.add(this).size === 2) resolve();
          observe.call(this, element);
        };
      }),
  );
}

forEachUi(() => {
  test('a person takes over, and hands back', async ({ chat, page, world }) => {
    const { admin } = world;
    await chat.open(signedIn(world, newUser()));
    await chat.ask('My knee is swollen', 'I can book a visit for that.');
    const id = await page.evaluate(() => window.client.getSnapshot().activeConversationId);

    await chat.button('Talk to a person').click();
    await expect(chat.button('Stop waiting')).toBeVisible();
    await expect(chat.button('Talk to a person')).toBeHidden();
    await chat.send('It started on Monday');
    await chat.expectAccessible();

    await admin.conversations.take(id, { staff: NIA });
    await expect(page.getByText('You are talking with Nia')).toBeVisible();
    await admin.conversations.typing(id, { staffId: NIA.id });
    await expect(chat.log).toContainText('Nia is typing');
    await admin.postMessage({
      conversationId: id,
      staffId: NIA.id,
      author: { name: NIA.name },
      text: 'Please **rest it** until we see you.',
      files: [{ filename: 'knee care.txt', content: btoa('Ice, twice a day') }],
    });
    const fromNia = chat.log.getByRole('group', { name: 'Nia' });
    const download = page.waitForEvent('download');
    await chat.button('Download knee care.txt', fromNia).click();
    expect((await download).suggestedFilename()).toBe('knee care.txt');
    expect(await readFile(await (await download).path(), 'utf8')).toBe('Ice, twice a day');
    await expect(chat.log.getByRole('button', { name: /^(Retry|Edit)$/ })).toHaveCount(0);
    await expect(chat.button('Helpful', fromNia)).toHaveCount(0);
    await expect.poll(() => unread(chat)).toBe(0);
    await chat.expectAccessible();

    await admin.conversations.handBack(id);
    await expect(chat.button('Talk to a person')).toBeVisible();
    expect((await heard(chat)).slice(1)).toEqual([
      'A person has been asked to join.',
      'Nia joined the conversation.',
      'Nia: Please rest it until we see you.\nFile: knee care.txt',
      'The assistant is back.',
    ]);
  });
});

test('a message is unread until it has been on screen', async ({ chat, page, world, openTab }) => {
  const subject = newUser();
  const post = (fields) => world.admin.postMessage({ subject, author: CLINIC, ...fields });
  const { conversationId } = await post({ title: 'Lab results', text: 'Your results are ready.' });
  await page.setViewportSize({ width: 390, height: 700 });
  await chat.open(signedIn(world, subject));
  const other = await openTab(signedIn(world, subject));
  await expect(other.button('Conversations, 1 unread message')).toBeVisible();
  await page.bringToFront();

  await test.step('a fresh tab offers it, and reading it counts in the other tab', async () => {
    await chat.expectAccessible();
    await chat.button('1 unread message Lab results').click();
    await expect(chat.log).toContainText('Your results are ready.');
    await expect(other.button('Conversations')).toBeVisible();
  });

  const app = page.locator('#app');
  const setStyle = (style) => app.evaluate((app, style) => (app.style.cssText = style), style);
  const toggleList = () => chat.button('Conversations').click();
  const setTab = (value) =>
    page.evaluate(
      (value) => Object.defineProperty(document, 'visibilityState', { value, configurable: true }),
      value,
    );
  const covers = {
    'the list': [toggleList, toggleList],
    'display: none': [() => setStyle('display: none'), () => setStyle('')],
    'a hidden tab': [() => setTab('hidden'), () => setTab('visible')],
  };
  for (const [name, [hide, show]] of Object.entries(covers)) {
    await test.step(`not behind ${name}`, async () => {
      await hide();
      await post({ conversationId, text: 'One more thing.' });
      await afterTwoLooks(chat);
      expect([await unread(chat), await unread(other)]).toEqual([1, 1]);
      await show();
      await expect.poll(() => unread(other)).toBe(0);
    });
  }

  await test.step('nor above a long one, until the reader goes there', async () => {
    await setStyle('display: none');
    await post({ conversationId, text: 'Stop taking ibuprofen.' });
    await post({ conversationId, text: 'A line.\n\n'.repeat(40) });
    await expect.poll(() => unread(chat)).toBe(2);
    await setStyle('');
    await expect(chat.button('1 unread message')).toBeVisible();
    expect(await unread(other)).toBe(2);
    await chat.button('1 unread message').click();
    await expect(chat.log.getByText('Stop taking ibuprofen.')).toBeInViewport();
    await expect.poll(() => unread(other)).toBe(0);
  });
});

test('the closed dialog shows what is unread, and leaves it so', async ({ chat, page, world }) => {
  await chat.open({ ...signedIn(world, newUser()), displayMode: 'trigger', open: true });
  await chat.ask('Hello', 'Hello.');
  const conversationId = await page.evaluate(
    () => window.client.getSnapshot().activeConversationId,
  );
  await chat.button('Close chat').click();
  await world.admin.postMessage({ conversationId, author: CLINIC, text: 'Results are ready.' });
  await expect(chat.button('Open chat, 1 unread message')).toBeVisible();
  await chat.expectAccessible();
  await chat.button('Open chat, 1 unread message').click();
  await expect.poll(() => unread(chat)).toBe(0);
});
