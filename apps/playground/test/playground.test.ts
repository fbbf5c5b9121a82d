import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findAccessibilityProblems } from '../../../tooling/accessibility.mjs';
import { chromiumLaunchOptions } from '../../../tooling/chromium.ts';
import {
  button,
  choose,
  enterCode,
  inspect,
  launch,
  replyAsStaff,
  requestCode,
  said,
  send,
  takeConversation,
} from './drive.ts';

let dataDir, playground, browser;

beforeAll(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'sunroom-playground-'));
  [playground, browser] = await Promise.all([
    launch(['--port', '0', '--data-dir', dataDir]),
    chromium.launch(chromiumLaunchOptions()),
  ]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), playground?.stop()]);
  await rm(dataDir, { recursive: true, force: true });
});

/** Fails its test on an uncaught error, a breach of the policy or a request to a third party. */
async function open(query = '', path = '/') {
  const page = await browser.newPage();
  const offences = [];
  await page.exposeFunction('report', (offence) => offences.push(offence));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => window.report(event.violatedDirective)),
  );
  page.on('pageerror', ({ message }) => offences.push(message));
  page.on('request', (request) => {
    if (!request.url().startsWith(playground.url)) offences.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(offences).toEqual([]);
  });
  const response = await page.goto(`${playground.url}${path}?${query}`);
  expect(response.headers()['content-security-policy']).toBe(
    "default-src 'self'; require-trusted-types-for 'script'",
  );
  return page;
}

async function expectAccessible(page) {
  expect(await findAccessibilityProblems(page)).toEqual([]);
}

async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server.address().port;
}

const signedInAs = (page, email) => page.getByText(`Signed in as ${email}`).waitFor();
const textOf = (locator) => expect.poll(() => locator.textContent());

test('a visitor signs in from the inbox, books, and finds it all again after a restart', async () => {
  const page = await open();
  await button(page, 'Book Dr. Okafor on Tuesday').click();
  const code = await requestCode(page, 'jo@example.com');
  await textOf(await inspect(page, 'Inbox')).toContain(code);
  await expectAccessible(page);
  await enterCode(page, code);
  await button(page, 'Approve').waitFor();

  await choose(page, 'React');
  await button(page, 'Approve').click();
  await said(page, 'Your visit is booked');
  await send(page, 'Book Dr. Sterling');
  await textOf(await inspect(page, 'Policy')).toMatch(/Refusedbook_visit.*Askedbook_visit/);
  await expectAccessible(page);
  await textOf(await inspect(page, 'State')).toContain('"user": "jo@example.com"');
  const frames = await inspect(page, 'Frames');
  await textOf(frames).toContain('"otp": "(hidden)"');

  expect(await playground.stop()).toBe(0);
  playground = await launch(['--port', new URL(playground.url).port, '--data-dir', dataDir]);
  await page.reload();
  await said(page, 'Your visit is booked');
});

test("the portal's patients each see their own chat, which outlasts a cut", async () => {
  const page = await open('scheme=dark');
  await choose(page, 'Host token');
  const portal = page.getByRole('combobox', { name: 'Patient portal' });
  await portal.selectOption('Maya Torres');
  await signedInAs(page, 'maya@example.com');

  await button(page, 'Cut connection').click();
  await send(page, 'Who am I?');
  await textOf(await inspect(page, 'Frames')).toContain('socket closed');
  await said(page, 'Maya');
  await expectAccessible(page);

  await portal.selectOption('Daniel Kim');
  await signedInAs(page, 'daniel@example.com');
  expect(await page.getByText('Who am I?', { exact: true }).count()).toBe(0);
});

test('with WebSockets blocked the chat goes on over HTTP, through a reload, and then comes back', async () => {
  const page = await open('auth=tokenExchange&patient=maya');
  const status = page.locator('.connection .status');
  const block = page.getByRole('switch', { name: 'Block WebSockets' });
  await textOf(status).toBe('Socket open');

  // The code for HTTP is fetched when it is first needed, and again if that fails.
  let loads = 0;
  await page.route('**/http-fallback*', (route) =>
    ++loads > 1 ? route.continue() : route.abort(),
  );
  await block.check();
  await textOf(status).toBe('Socket open over HTTP');
  expect(loads).toBe(2);
  await send(page, 'Who am I?');
  await said(page, 'Maya');
  await textOf(await inspect(page, 'Frames')).toContain('response.completed');

  await page.reload();
  await said(page, 'Maya');
  await textOf(status).toBe('Socket open over HTTP');
  await block.uncheck();
  await textOf(status).toBe('Socket open');
});

test.for(['element', 'react'])('in the %s, Sign in asks the portal for a patient', async (view) => {
  const page = await open(`view=${view}&auth=tokenExchange`);
  await button(page, 'Sign in').click();
  await signedInAs(page, 'maya@example.com');
  expect(await page.getByRole('combobox', { name: 'Patient portal' }).inputValue()).toBe('maya');
});

test("the inspector keeps nothing of the last patient's", async () => {
  const page = await open();
  const inspectAll = async () => {
    let text = '';
    for (const tab of ['Inbox', 'Policy', 'State', 'Frames', 'Snippet'])
      text += await (await inspect(page, tab)).textContent();
    return text;
  };
  async function expectClearedBy(change, traces) {
    for (const trace of traces) await expect.poll(inspectAll).toContain(trace);
    await change();
    const text = await inspectAll();
    expect(traces.filter((trace) => text.includes(trace))).toEqual([]);
  }

  await button(page, 'Sign in').click();
  const code = await requestCode(page, 'first@example.com');
  await enterCode(page, code);
  await signedInAs(page, 'first@example.com');
  await expectClearedBy(() => button(page, 'Sign out').click(), ['first@example.com', code]);
  await page.reload();
  await choose(page, 'Host token');
  const portal = page.getByRole('combobox', { name: 'Patient portal' });
  await portal.selectOption('Maya Torres');
  await signedInAs(page, 'maya@example.com');
  expect(await inspectAll()).not.toContain('first@example.com');

  const file = { name: 'rash.txt', mimeType: 'text/plain', buffer: Buffer.from('Itchy') };
  await page.locator('input[type=file]').setInputFiles(file);
  await send(page, 'See my file');
  await button(page, 'Retry').waitFor();
  await send(page, 'Book Dr. Sterling');
  await expectClearedBy(async () => {
    await portal.selectOption('Daniel Kim');
    await signedInAs(page, 'daniel@example.com');
  }, ['See my file', 'rash.txt', 'Refusedbook_visit', 'maya@example.com', 'Torres']);
  await textOf(await inspect(page, 'Frames')).toContain('daniel@example.com');
});

test('fits a 320 px screen, and keeps its defaults for a query that makes no sense', async () => {
  const page = await open('display=concierge&color=red;x&radius=-1&view=toString&patient=eve');
  await page.setViewportSize({ width: 320, height: 640 });
  await page.getByText('More theme options').click();
  await inspect(page, 'Snippet');
  expect(new URL(page.url()).search).toBe('?display=concierge');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectAccessible(page);
});

/** The pairs among the clinic's picture, headline, chat and promises that are drawn on each other. */
function findOverlaps() {
  const boxes = [...document.querySelectorAll('.clinic-bar, .clinic-body > *')].map((part) => ({
    name: part.getAttribute('class') ?? part.localName,
    ...part.getBoundingClientRect().toJSON(),
  }));
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return boxes.flatMap((a, at) =>
    boxes.slice(at + 1).flatMap((b) => (overlap(a, b) ? `${a.name} and ${b.name}` : [])),
  );
}

test.for(['inline', 'trigger', 'concierge'])(
  'nothing overlaps around the %s chat',
  async (mode) => {
    for (const locale of ['en', 'es']) {
      const page = await open(`display=${mode}&locale=${locale}`);
      await page.getByRole('main').getByRole('textbox').waitFor();
      for (const size of ['1366x650', '1280x560', '1024x600', '1920x1080', '844x390', '320x568']) {
        const [width, height] = size.split('x').map(Number);
        await page.setViewportSize({ width, height });
        expect(await page.evaluate(findOverlaps), `${locale} at ${size}`).toEqual([]);
      }
    }
  },
);

test('the code can be copied by mouse and keyboard, in a dialog and after it', async () => {
  const page = await open('display=trigger');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await send(page, 'Sign me in');
  const code = await requestCode(page, 'copy@example.com');
  const copy = page.getByRole('alert').getByRole('button');
  async function expectCopiedBy(act) {
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await act();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
  }

  await expectCopiedBy(() => copy.click());
  await expectCopiedBy(async () => {
    for (const key of ['Shift+Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  });
  await page.setViewportSize({ width: 320, height: 568 });
  await button(page, 'Close chat').click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await expectCopiedBy(() => copy.click());
  await send(page, 'Hello');
  await page.getByRole('dialog').waitFor();
  await expectCopiedBy(() => copy.click());
});

test('in Spanish the clinic, its suggestions, the snippet and the agent all are', async () => {
  const page = await open('locale=es&auth=tokenExchange&patient=maya');
  await page.getByRole('heading', { name: /^La buena atención/ }).waitFor();
  expect(await page.getByRole('main').getAttribute('lang')).toBe('es');
  await textOf(await inspect(page, 'Snippet')).toContain('Busco un dermatólogo');
  await button(page, 'Reservar con la Dra. Okafor el viernes').click();
  await said(page, 'el viernes a las 11:15 a. m., por $45');
  await button(page, 'Aprobar').click();
  await said(page, 'Su cita está reservada');
});

test('its suggestions lead to a source, a form, and a map that the page opens', async () => {
  const page = await open('auth=tokenExchange&patient=daniel');
  const log = page.getByRole('log');
  await send(page, 'I need a doctor for my heart');
  await said(page, 'Sunroom Demo PPO: visits with Dr. Priya Raman');
  await button(page, 'Book Thursday at 1:30 PM').click();
  await textOf(page.getByRole('group', { name: 'Your approval is needed' })).toMatch(
    /You pay\s*\$90/,
  );
  await button(page, 'Approve').click();
  await button(page, 'Check in for my visit').click();
  await log.getByRole('textbox', { name: 'What is the visit for?' }).fill('A fast pulse');
  await log.getByRole('radio', { name: 'Somewhat' }).check();
  await button(page, 'Submit').click();
  await said(page, 'I have noted “A fast pulse”');
  await button(page, 'Show me the way').click();
  const map = page.getByRole('figure', { name: 'Map: Hillcrest Medical Group' });
  await map.waitFor();
  await said(page, 'I have opened its map on this page.');
  await expectAccessible(page);

  await page.getByRole('combobox', { name: 'Patient portal' }).selectOption('Maya Torres');
  await map.waitFor({ state: 'detached' });
});

test('the front desk takes over and hands back, and its news lights the closed launcher', async () => {
  const patient = await open('display=launcher&auth=tokenExchange&patient=maya');
  const desk = await open('', '/playground/desk');
  await button(patient, 'Open chat').click();
  await send(patient, 'Can I talk to a person?');
  await patient.getByText('Waiting for a person').waitFor();

  await takeConversation(desk, 'Maya Torres');
  await said(desk, 'Can I talk to a person?');
  await said(patient, 'Nia joined the conversation.');
  await send(patient, 'Is there parking?');
  await said(desk, 'Is there parking?');
  await replyAsStaff(desk, 'Yes, behind the clinic.');
  await said(patient, 'Yes, behind the clinic.');
  await desk.getByText('Seen', { exact: true }).waitFor();
  await expectAccessible(desk);
  await button(desk, 'Hand back').click();
  await said(patient, 'The assistant is back.');
  await send(patient, 'Thanks');
  await said(patient, 'Take care!');

  await patient.keyboard.press('Escape');
  await button(desk, 'Send “results are ready” to Maya').click();
  await button(patient, 'Open chat, 1 unread message').click();
  await patient.getByRole('button', { name: /^Conversations/ }).click();
  await patient.getByRole('button', { name: /^Lab results/ }).click();
  await said(patient, 'results are ready');
});

const PAGE_OF_SNIPPET = {
  element: (snippet) => snippet,
  async react(snippet) {
    const mount = `import { createRoot } from 'react-dom/client';
      createRoot(document.querySelector('main')).render(<Assistant />);`;
    const { outputFiles } = await build({
      stdin: { contents: snippet + mount, loader: 'jsx', resolveDir: import.meta.dirname },
      outdir: 'out',
      write: false,
      bundle: true,
      minify: true,
      jsx: 'automatic',
      tsconfigRaw: {},
      logLevel: 'error',
    });
    const [script, styles] = outputFiles;
    return `<style>${styles.text}</style><main></main><script>${script.text}</script>`;
  },
};

test.for(['element', 'react'])(
  'the %s snippet gives the same chat in another page',
  async (view) => {
    const shown = await open(`view=${view}&auth=tokenExchange&patient=daniel&scheme=dark`);
    await choose(shown, 'Violet');
    const snippet = await (await inspect(shown, 'Snippet')).locator('pre').textContent();
    const html = `<!doctype html><meta charset="utf-8">${await PAGE_OF_SNIPPET[view](snippet)}`;
    const port = await serve((_, response) =>
      response.setHeader('content-type', 'text/html').end(html),
    );

    const pasted = await browser.newPage();
    onTestFinished(() => pasted.close());
    await pasted.goto(`http://127.0.0.1:${port}`);
    await signedInAs(pasted, 'daniel@example.com');
    const looks = (page) =>
      button(page, 'Send').evaluate((send) => {
        const { backgroundColor, fontFamily, colorScheme } = getComputedStyle(send);
        return { backgroundColor, fontFamily, colorScheme };
      });
    expect(await looks(pasted)).toEqual(await looks(shown));
  },
);

test('keeps codes and tokens from other sites', async () => {
  const headersOf = async (path, headers) => {
    const [response] = await once(get(playground.url + path, { headers }), 'response');
    response.destroy();
    return [response.statusCode, response.headers['access-control-allow-origin']];
  };
  for (const path of [
    '/playground/feed',
    '/playground/token?patient=maya',
    '/playground/staff-token',
  ]) {
    expect(await headersOf(path, { origin: 'https://other.example' })).toEqual([200, undefined]);
    expect(await headersOf(path, { host: 'other.example' })).toEqual([403, undefined]);
  }
  const post = (headers, body) =>
    fetch(`${playground.url}/playground/results`, { method: 'POST', headers, body });
  expect((await post({ origin: 'https://other.example' }, '{"userId":"maya"}')).status).toBe(403);
  expect((await post({ 'content-type': 'application/json' }, '{}')).status).toBe(400);
});

test('says so when the port that it is given is busy', async () => {
  await playground.stop();
  const port = await serve();
  await expect(launch(['--port', `${port}`, '--data-dir', dataDir])).rejects.toThrow(
    new RegExp(`^Exit code 1: .*${port}.*in use`),
  );
});
