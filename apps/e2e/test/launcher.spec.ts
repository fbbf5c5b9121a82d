import { expect, newUser, test } from './support/fixtures.ts';
import { holdBack } from './support/hold-back.ts';

const CHAT_SCRIPT = /\/sunroom\.js/;

function openWithScriptTag(chat, { attributes = '', ...page } = {}) {
  const { link, config } = chat.world;
  const head = `<script src="${link.url}/sunroom-launcher.js"></script>`;
  const body = `<sunroom-launcher websocket-url="${config.websocketUrl}" ${attributes}
    partner-identifier="${config.partnerIdentifier}" public-key="${config.publicKey}"></sunroom-launcher>`;
  return chat.open({}, { head, body, ...page });
}

const openBundled = (chat, options) =>
  chat.open(options, { head: chat.world.site.tagsOf('launcher') });

const idle = (page) => page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
const toggle = (page) => page.locator('sunroom-launcher [part=button]');

test('a page pays 5 KB until the first touch, and then for the chat once', async ({
  chat,
  page,
  world,
}) => {
  const fetched = [];
  page.on('request', (request) => {
    if (request.url().startsWith(`${world.link.url}/sunroom`)) fetched.push(request);
  });
  async function bytesSoFar() {
    const sizes = await Promise.all(fetched.map((request) => request.sizes()));
    return sizes.reduce((sum, { responseBodySize }) => sum + responseBodySize, 0);
  }
  await page.addInitScript(() => {
    window.shifts = [];
    new PerformanceObserver((list) => window.shifts.push(...list.getEntries())).observe({
      type: 'layout-shift',
    });
  });
  await openWithScriptTag(chat);
  await expect(chat.button('Open chat')).toBeVisible();
  await idle(page);
  await chat.expectAccessible();
  expect(fetched).toHaveLength(1);
  const launcherBytes = await bytesSoFar();
  expect(launcherBytes).toBeGreaterThan(1000);
  expect(launcherBytes).toBeLessThanOrEqual(5000);

  await chat.button('Open chat').hover();
  await page.evaluate(() => customElements.whenDefined('sunroom-chat').then(() => {}));
  expect((await bytesSoFar()) - launcherBytes).toBeLessThanOrEqual(110_000);
  await expect(page.locator('sunroom-chat')).toHaveCount(0);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(chat.button('New chat')).toBeVisible();
  await expect(chat.composer).toBeFocused();
  expect(await page.evaluate(() => window.shifts.length)).toBe(0);
  await chat.ask('Hello', 'Some **bold** words');
  await expect(chat.reply.locator('strong')).toHaveText('bold');
  await chat.expectAccessible();
  expect(await bytesSoFar()).toBeLessThanOrEqual(152_000);
  expect(fetched).toHaveLength(3);
  for (const request of fetched.slice(2)) {
    const headers = (await request.response()).headers();
    expect(headers['cache-control']).toContain('immutable');
    expect(headers['content-encoding']).toBe('gzip');
  }

  await page.keyboard.press('Escape');
  await expect(chat.log).toBeHidden();
  await expect(chat.button('Open chat')).toBeFocused();

  // Now there is a session to return to, so the chat comes with no touch.
  await page.mouse.move(0, 0);
  await page.reload();
  await expect(page.locator('sunroom-chat')).toBeAttached();
  await chat.button('Open chat').click();
  await expect(chat.reply).toContainText('Some bold words');
});

test('on a phone, what is sent and typed before the chat has come goes on in it', async ({
  chat,
  page,
  world,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const release = await holdBack(page, CHAT_SCRIPT);
  await openWithScriptTag(chat, { attributes: 'header-title="Acme Health"' });
  await page.evaluate(() => addEventListener('keydown', (event) => event.preventDefault()));
  await chat.button('Open chat').click();
  const panel = page.getByRole('dialog', { name: 'Acme Health' });
  expect(await panel.boundingBox()).toEqual({ x: 0, y: 0, width: 375, height: 667 });
  world.puppet.nextReply().end('Noted');
  await page.keyboard.type('My <b>knee</b> hurts\nsince day');
  for (let left = 'day'.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
  await chat.expectAccessible();

  // An input method's word is finished in the box where it began.
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'Mo', selectionStart: 2, selectionEnd: 2 });
  release();
  await page.waitForFunction(() => document.querySelector('sunroom-chat')?.client);
  await input.send('Input.insertText', { text: 'Mon' });
  await expect(chat.reply).toContainText('Noted');
  await page.keyboard.type('_');
  await expect(chat.composer).toHaveValue('since Mon_day');
  await expect(chat.questions).toHaveText([/My <b>knee<\/b> hurts/]);
  await expect(page.locator('body')).toHaveCSS('overflow', 'hidden');
  await chat.button('Close chat', page.locator('sunroom-chat')).click();
  await expect(page.locator('body')).toHaveCSS('overflow', 'visible');
});

for (const [name, open, script] of [
  ['the script tag', openWithScriptTag, CHAT_SCRIPT],
  ['a bundle', openBundled, /\/define-\w+\.js/],
]) {
  test(`with ${name}, a failed fetch is said and tried again, and the text is kept`, async ({
    chat,
    page,
  }) => {
    await page.route(script, (route) => route.abort());
    await open(chat);
    await chat.button('Open chat').click();
    await page.keyboard.type('Still here');
    await expect(page.getByRole('status')).toHaveText('The chat is not available right now.');
    await expect(chat.button('Retry')).toBeVisible();
    await page.unroute(script);
    await expect(chat.button('New chat')).toBeVisible();
    await expect(chat.composer).toHaveValue('Still here');
    await expect(chat.composer).toBeFocused();
  });
}

test("the badge counts a user's unread messages until they are seen, and not for the next user", async ({
  chat,
  page,
  world,
}) => {
  const [ann, bob] = [newUser(), newUser()];
  const post = (text) => world.post({ userId: ann, text, author: { name: 'Clinic' } });
  await post('Your results are ready');
  await openBundled(chat, { userKey: ann });
  await expect(chat.button('Open chat, 1 unread message')).toHaveText('1');
  await post('Please call us');
  await expect(chat.button('Open chat, 2 unread messages')).toHaveText('2');
  await chat.expectAccessible();
  expect(chat.sentFrames.map(({ type }) => type)).not.toContain('conversation.read');

  await chat.update({ userKey: bob });
  await expect(toggle(page)).toHaveAccessibleName('Open chat');
  await expect(toggle(page)).toHaveText('');
  await chat.update({ userKey: ann });
  await chat.button('Open chat, 2 unread messages').click();
  await chat.button('Conversations, 2 unread messages').click();
  await page.getByRole('button', { name: /^Please call us/ }).click();
  await expect.poll(() => chat.sentFrames.map(({ type }) => type)).toContain('conversation.read');
  await toggle(page).click();
  await expect(chat.button('Open chat, 1 unread message')).toBeVisible();
});

test('a message that was sent goes, though the panel is closed before the chat has come', async ({
  chat,
  page,
  world,
}) => {
  const release = await holdBack(page, CHAT_SCRIPT);
  await openWithScriptTag(chat);
  await chat.button('Open chat').click();
  await page.keyboard.type('Call me back\n');
  await page.keyboard.press('Escape');
  release();
  await expect.poll(() => world.puppet.turns.map(({ text }) => text)).toEqual(['Call me back']);
});

test('a provider with nobody signed in fetches nothing, and early text goes with its user', async ({
  chat,
  page,
  world,
}) => {
  const asked = [];
  await page.route(/\/define-\w+\.js/, (route) => void asked.push(route));
  await openBundled(chat, { hostSession: true, locale: 'es' });
  await expect.poll(() => world.site.session.asked).toBe(1);
  await idle(page);
  expect(asked).toEqual([]);

  await chat.update({ userKey: 'ann' });
  await chat.button('Abrir el chat').click();
  await page.keyboard.type('Sent by Ann\nTyped by Ann');
  await chat.update({ userKey: 'bob' });
  await expect(page.getByRole('textbox')).toHaveValue('');
  await expect(page.getByText('Sent by Ann')).toBeHidden();
});
