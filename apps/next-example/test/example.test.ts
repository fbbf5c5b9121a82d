import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findAccessibilityProblems } from '../../../tooling/accessibility.mjs';
import { chromiumLaunchOptions } from '../../../tooling/chromium.ts';
import { launchServer } from '../../../tooling/launch.mjs';
import { leaveAndGoBack, whileBehind, WITH_PAGE_CACHE } from '../../../tooling/tabs.mjs';

let dataDir, site, browser;

const launch = (...args) =>
  launchServer(['--import', 'tsx', 'src/serve.ts', '--data-dir', dataDir, ...args], {
    cwd: join(import.meta.dirname, '..'),
  });

beforeAll(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'sunroom-next-'));
  browser = await chromium.launch({ ...chromiumLaunchOptions(), ...WITH_PAGE_CACHE });
  site = await launch('--port', '0');
});

afterAll(async () => {
  await Promise.all([browser?.close(), site?.stop()]);
  await rm(dataDir, { recursive: true, force: true });
});

/** Fails its test on any error or warning in the page, which is how React reports a mismatch. */
async function open(path, context?) {
  const page = await (context ?? (await browser.newContext())).newPage();
  const complaints = [];
  const sockets = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (line) => /error|warning/.test(line.type()) && complaints.push(line.text()));
  page.on('websocket', (socket) => sockets.push(socket));
  onTestFinished(async () => {
    await page.context().close();
    expect(complaints).toEqual([]);
  });
  await visit(page, path);
  return { page, complaints, sockets };
}

/** The client connects once the page has hydrated. */
const visit = (page, path) =>
  Promise.all([page.waitForEvent('websocket'), page.goto(site.url + path)]);
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const said = (page, text) => page.getByRole('log').getByText(text).waitFor();
const card = (page, name) => page.getByRole('article', { name }).last();

async function logIn(page, button, name) {
  await press(page, button);
  await page.getByRole('form', { name: 'Account' }).getByText(name).waitFor();
}

async function send(page, text) {
  await page.getByRole('textbox').fill(text);
  await page.getByRole('textbox').press('Enter');
}

test('a patient is known by name, books from a card, and goes on in the chat made of hooks', async () => {
  const { page, sockets } = await open('/');
  await logIn(page, 'Log in as Maya', 'Maya Torres');
  await press(page, 'When can I come in?');
  await said(page, 'Hello, Maya. You are on the components page.');
  await press(card(page, 'Tuesday 9:30'), 'Book');
  await said(page, 'You are booked for Tuesday 9:30 with Dr. Ada Okafor.');
  expect(await findAccessibilityProblems(page)).toEqual([]);

  const socketsBefore = sockets.length;
  await page.getByRole('link', { name: 'Hooks' }).click();
  await page.getByRole('heading', { name: 'The same chat, from hooks' }).waitFor();
  await said(page, 'You are booked for Tuesday 9:30');
  await send(page, 'Anything else?');
  await said(page, 'Hello, Maya. You are on the hooks page.');
  await press(card(page, 'Friday 11:00'), 'Book');
  await said(page, 'You are booked for Friday 11:00 with Dr. Luis Marin.');
  expect(sockets).toHaveLength(socketsBefore);
  expect(await findAccessibilityProblems(page)).toEqual([]);

  for (const path of ['/hooks', '/']) {
    await visit(page, path);
    await said(page, 'You are booked for Friday 11:00');
    expect(await (await page.request.get(site.url + path)).text()).not.toContain('You are booked');
  }
});

test('the chat in Tailwind shows its work, and its agent opens another page', async () => {
  const { page } = await open('/tailwind');
  await press(page, 'How do I prepare?');
  await said(page, 'Reading the leaflet: Done');
  await said(page, '1. Before your visit');
  await press(page, 'Remind me');
  const yes = page.getByRole('button', { name: 'Yes, do it' });
  expect(await yes.evaluate((button) => getComputedStyle(button).color)).toBe('rgb(255, 255, 255)');
  expect(await findAccessibilityProblems(page)).toEqual([]);
  await yes.click();
  await said(page, 'You approved this');
  await said(page, 'I will remind you the evening before.');

  await send(page, 'Open the hooks page');
  await page.getByRole('heading', { name: 'The same chat, from hooks' }).waitFor();
  await said(page, 'Here it is.');
  // The tool has gone with the page that had it.
  await send(page, 'Open the first page');
  await said(page, 'I cannot open pages from here.');
});

test("a visitor cannot book, and the next patient sees nothing of the last one's", async () => {
  const { page } = await open('/hooks');
  await send(page, 'I have a rash');
  await said(page, 'Hello, visitor.');
  await press(card(page, 'Wednesday 14:15'), 'Book');
  await said(page, 'Please log in to book.');

  await logIn(page, 'Log in as Maya', 'Maya Torres');
  await send(page, 'It is on my arm');
  await said(page, 'Hello, Maya.');
  await page.getByRole('textbox').fill('Half a thought');

  await logIn(page, 'Switch to Daniel', 'Daniel Kim');
  expect(await page.getByRole('log').textContent()).toBe('');
  expect(await page.getByRole('textbox').inputValue()).toBe('');
  for (const keys of ['ControlOrMeta+Z', 'ControlOrMeta+Z', 'ControlOrMeta+Shift+Z']) {
    await page.getByRole('textbox').press(keys);
    expect(await page.getByRole('textbox').inputValue()).toBe('');
  }
  await send(page, 'Hello');
  await said(page, 'Hello, Daniel.');
  expect(await page.getByRole('log').textContent()).not.toMatch(/Maya|rash|arm/);
});

async function chatAsMaya(path) {
  const { page } = await open(path);
  await logIn(page, 'Log in as Maya', 'Maya Torres');
  await send(page, 'About my rash');
  await said(page, 'Hello, Maya.');
  await page.getByRole('textbox').fill('Half a thought');
  return page;
}

async function expectOnly(page, name) {
  await expect.poll(() => page.getByRole('main').textContent()).not.toMatch(/maya|rash/i);
  expect(await page.getByRole('textbox').inputValue()).toBe('');
  await send(page, 'Hello');
  await said(page, `Hello, ${name}.`);
  expect(await page.getByRole('main').textContent()).not.toMatch(/maya|rash/i);
}

test('a logout in a second tab ends the chat in the first, which nobody has touched', async () => {
  const page = await chatAsMaya('/');
  const { page: second } = await open('/', page.context());
  await second.getByText('Signed in as maya@example.com').waitFor();
  await press(second, 'Log out');
  await expectOnly(page, 'visitor');
});

test('a tab that comes to the front follows a session that has changed behind it', async () => {
  const page = await chatAsMaya('/');
  const context = page.context();
  await whileBehind(page, await context.newPage(), () =>
    context.addCookies([{ name: 'patient', value: 'daniel', url: site.url }]),
  );
  await page.getByRole('form', { name: 'Account' }).getByText('Daniel Kim').waitFor();
  await expectOnly(page, 'Daniel');
  expect(await (await page.request.post(`${site.url}/api/token?for=maya`)).json()).toBeNull();
});

test('Back after a logout elsewhere shows nothing of the patient', async () => {
  const page = await chatAsMaya('/hooks');
  const hydrated = page.waitForEvent('websocket');
  await leaveAndGoBack(page, 'about:blank', {
    isCached: false,
    meanwhile: () => page.context().clearCookies(),
  });
  await hydrated;
  await page.getByRole('button', { name: 'Log in as Maya' }).waitFor();
  await expectOnly(page, 'visitor');
});

test("none of the site's rules reaches into the chat", async () => {
  const page = await chatAsMaya('/');
  await press(page, 'Conversations');
  await page.getByRole('navigation', { name: 'Conversations' }).waitFor();
  const css = await readFile(join(import.meta.dirname, '../src/app/site.css'), 'utf8');
  const reaching = await page.evaluate((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    const parts = [...document.querySelectorAll('.panel *:not(.slot, .slot *)')];
    const selectors = [...sheet.cssRules].map(({ selectorText }) => selectorText);
    return selectors.filter((selector) => parts.some((part) => part.matches(selector)));
  }, css);
  expect(reaching).toEqual([]);
});

test('a page outlasts a restart, says what is not sent yet, and no booking is lost', async () => {
  const { page, complaints } = await open('/hooks');
  await logIn(page, 'Log in as Daniel', 'Daniel Kim');
  await send(page, 'Any time?');
  await press(card(page, 'Wednesday 14:15'), 'Book');
  await said(page, 'You are booked for Wednesday 14:15');

  expect(await site.stop()).toBe(0);
  await page.getByRole('status').getByText('Offline').waitFor();
  await send(page, 'Are you there?');
  await said(page, 'Not sent yet');
  site = await launch('--port', new URL(site.url).port);

  const last = page.locator('.row').last();
  await expect.poll(() => last.textContent(), { timeout: 40_000 }).toMatch(/^Hello, Daniel.*free/);
  expect(await last.textContent()).not.toContain('Wednesday');
  expect(await page.getByRole('main').textContent()).not.toMatch(/Not sent|Offline/);
  const unexpected = complaints.splice(0).filter((line) => !line.includes('ERR_CONNECTION'));
  expect(unexpected).toEqual([]);
}, 120_000);

test('a refused message stays marked as failed when later ones arrive', async () => {
  const { page } = await open('/hooks');
  await send(page, 'x'.repeat(100_001));
  const refused = page.locator('.row').first();
  await refused.getByText('Failed').waitFor();
  const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(pageWidth).toBe(page.viewportSize().width);
  await send(page, 'Hello');
  await said(page, 'Hello, visitor.');
  expect(await page.locator('.delivery').allTextContents()).toEqual(['Failed ']);
  expect(await findAccessibilityProblems(page)).toEqual([]);
});

test('a chat on an AI SDK route shows its card, asks first, and is gone for the next patient', async () => {
  const { page } = await open('/ai-sdk');
  await logIn(page, 'Log in as Maya', 'Maya Torres');
  await press(page, 'I need a refill');
  await card(page, 'Prescription').getByText('Lisinopril 10 mg').waitFor();
  await page.getByRole('button', { name: 'Approve' }).waitFor();
  await press(page, 'Approve');
  await said(page, 'It will be ready tomorrow at 10:00.');
  expect(await findAccessibilityProblems(page)).toEqual([]);
  await logIn(page, 'Switch to Daniel', 'Daniel Kim');
  expect(await page.getByRole('log').textContent()).not.toMatch(/Lisinopril|tomorrow/);
});

test.for([
  ['a busy port', () => ['--port', new URL(site.url).port], /Port \d+ is in use/],
  ['a port that is none', () => ['--port', '70000'], /--port takes a number/],
  ['a directory in use', () => ['--port', '0'], /Another gateway is using/],
])('says in one line that it was given %s', async ([, args, cause]) => {
  const { message } = await launch(...args()).catch((error) => error);
  expect(message).toMatch(/^Exit code 1: .*\n$/);
  expect(message).toMatch(cause);
});

test('a mismatch in hydration would be noticed', async () => {
  const { page, complaints } = await open('/');
  // As the page is parsed, so before React sees it.
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      const title = document.querySelector('h2')?.firstChild;
      if (!title) return;
      title.nodeValue = 'Another title';
      observer.disconnect();
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  await page.reload();
  await expect.poll(() => complaints.join()).toContain('#418');
  complaints.length = 0;
});
