import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import {
  answers,
  MANNERS,
  startModelServer,
} from '../../../packages/server/test/agents/model-server.ts';
import { chromiumLaunchOptions } from '../../../tooling/chromium.ts';
import { button, enterCode, launch, requestCode, said, send } from './drive.ts';

const { say } = answers;
let dataDir, browser;

beforeAll(async () => {
  // One directory for all, since making a database takes longer than a test.
  dataDir = await mkdtemp(join(tmpdir(), 'sunroom-playground-'));
  browser = await chromium.launch(chromiumLaunchOptions());
});

afterAll(async () => {
  await browser?.close();
  await rm(dataDir, { recursive: true, force: true });
});

function environmentFor({ provider, name, api = '', baseUrl, apiKey }) {
  return {
    SUNROOM_MODEL: provider === 'openai-compatible' ? name : `${provider}:${name}`,
    SUNROOM_MODEL_API: api,
    SUNROOM_MODEL_URL: baseUrl,
    SUNROOM_MODEL_KEY: apiKey,
  };
}

/** Books the first open time that the search found, knowing only what this request says. */
const bookFirstSlot = (model) => (response, stream) => {
  const { offers } = JSON.parse(model.toolResults()[0]);
  const { name, price, slot_ids } = offers.find(({ times }) => times.length > 0);
  const [[time, slot_id]] = Object.entries(slot_ids);
  say('', [['book_visit', { provider: name, time, price, slot_id }]])(response, stream);
};

test.each(MANNERS)('%s books the slot that an earlier turn found', async (manner) => {
  const model = await startModelServer(manner);
  onTestFinished(model.close);
  const playground = await launch(
    ['--port', '0', '--data-dir', dataDir],
    environmentFor(model.config),
  );
  onTestFinished(playground.stop);
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  model.will(
    say('', [['search_providers', { specialty: 'Dermatology' }]]),
    say('The first has a free time.'),
    bookFirstSlot(model),
    say('Please sign in.'),
    bookFirstSlot(model),
    say('It is booked.'),
  );

  await page.goto(playground.url);
  await send(page, 'I need a skin doctor');
  await said(page, 'The first has a free time.');
  expect(await page.getByRole('log').textContent()).not.toContain('SLOT-');
  await send(page, 'Book it');
  await enterCode(page, await requestCode(page, `${manner}@example.com`));
  await page.getByRole('heading', { name: 'Book this visit' }).waitFor();
  await button(page, 'Approve').click();
  await said(page, 'It is booked.');

  const { confirmation } = JSON.parse(model.toolResults().at(-1));
  await said(page, confirmation);
  expect(model.refusals).toEqual([]);
});
