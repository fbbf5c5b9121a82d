// Makes the README's pictures. Run `npm run build` first.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumLaunchOptions } from '../../../tooling/chromium.ts';
import {
  button,
  inspect,
  launch,
  replyAsStaff,
  requestCode,
  said,
  send,
  takeConversation,
} from '../test/drive.ts';

const IMAGES = join(import.meta.dirname, '../../../docs/images');
const DESKTOP = { viewport: { width: 1440, height: 1000 }, deviceScaleFactor: 4 / 3 };
const PHONE = { viewport: { width: 375, height: 720 }, deviceScaleFactor: 2 };
const WEBP_QUALITY = 85;

async function search(page) {
  await send(page, 'Find a dermatologist near me');
  await button(page, 'Retry').waitFor();
  const doctor = page.getByRole('article', { name: 'Ada Okafor, MD' });
  await doctor.evaluate((card) => card.scrollIntoView());
  await page.getByRole('log').evaluate((log) => log.scrollBy(0, -12));
}

async function book(page) {
  await send(page, 'Book Dr. Okafor on Tuesday');
}

async function showWork(page) {
  await send(page, 'I need a doctor for my heart');
  await button(page, 'Retry').waitFor();
  await page.getByText('2 steps done').first().click();
  await page.getByRole('log').evaluate((log) => log.scrollTo(0, log.scrollHeight));
}

async function handOver(page) {
  await send(page, 'Book Dr. Chen on Monday');
  await button(page, 'Approve').click();
  await said(page, 'Your visit is booked');
  await send(page, 'Can I talk to a person?');
  await button(page, 'Go to the desk').click();
  await takeConversation(page, 'Daniel Kim');
  await send(page, 'Can my mother come along? She speaks Korean.');
  await replyAsStaff(page, 'Of course, Daniel. I will book an interpreter for Monday, too.');
  await page.getByText('Seen', { exact: true }).waitFor();
}

const SHOTS = [
  {
    name: 'playground-light',
    screen: { ...DESKTOP, colorScheme: 'light' },
    async play(page) {
      await showWork(page);
      await inspect(page, 'Frames');
    },
  },
  {
    name: 'playground-dark',
    screen: { ...DESKTOP, colorScheme: 'dark' },
    query: 'auth=tokenExchange&patient=maya',
    async play(page) {
      await book(page);
      await button(page, 'Approve').waitFor();
      await inspect(page, 'Policy');
    },
  },
  {
    name: 'front-desk',
    screen: { ...DESKTOP, viewport: { width: 1440, height: 860 }, colorScheme: 'light' },
    query: 'auth=tokenExchange&patient=daniel',
    play: handOver,
  },
  {
    name: 'phone-cards',
    screen: { ...PHONE, colorScheme: 'light' },
    query: 'display=trigger',
    play: search,
  },
  {
    name: 'phone-sign-in',
    screen: { ...PHONE, colorScheme: 'dark' },
    query: 'display=trigger&color=%237c3aed',
    async play(page) {
      await book(page);
      await requestCode(page, 'maya@example.com');
    },
  },
];

/** Through the DevTools protocol, since Playwright writes no WebP, which is a third of a PNG. */
async function capture(page, name) {
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: WEBP_QUALITY,
    clip: { x: 0, y: 0, ...page.viewportSize(), scale: await page.evaluate('devicePixelRatio') },
  });
  await writeFile(join(IMAGES, `${name}.webp`), data, 'base64');
}

await mkdir(IMAGES, { recursive: true });
const dataDir = await mkdtemp(join(tmpdir(), 'sunroom-screenshots-'));
const browser = await chromium.launch(chromiumLaunchOptions());
const playground = await launch(['--port', '0', '--data-dir', dataDir]);
try {
  for (const { name, screen, query = '', play } of SHOTS) {
    const page = await browser.newPage({ ...screen, reducedMotion: 'reduce' });
    await page.goto(`${playground.url}/?${query}`);
    await play(page);
    await page.mouse.move(0, 0);
    // Lets the transcript finish scrolling.
    await page.waitForTimeout(500);
    await capture(page, name);
    await page.close();
    console.log(`docs/images/${name}.webp`);
  }
} finally {
  await Promise.all([browser.close(), playground.stop()]);
  await rm(dataDir, { recursive: true, force: true });
}
