import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startWorld } from '../../e2e/test/support/world.ts';
import { BROWSERS } from './support/browsers.ts';
import { personAt } from './support/person.ts';
import { APP } from './support/run.ts';

const PICTURES = join(APP, 'test-results');
const RICH_REPLY = [
  'Take **2*3 mg**, ~~or 1~2~~ tablets: $x^2$',
  '| Day | Dose |\n| - | - |\n| Monday | `5 mg` |',
].join('\n\n');

let world;
const proxy = createServer((socket) => socket.destroy());

beforeAll(async () => {
  world = await startWorld();
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  await mkdir(PICTURES, { recursive: true });
});
afterAll(async () => {
  proxy.close();
  await world.close();
});

/** Runs in the page. */
function recordProblems() {
  window.problems = [];
  addEventListener('error', ({ message }) => window.problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => window.problems.push(event.blockedURI));
}

for (const { name, needs, isInstalled, start } of BROWSERS) {
  const isSkipped = !isInstalled && !process.env.CI;
  const remedy = `node tooling/install-programs.mjs ${needs}`;
  if (isSkipped) console.warn(`${name} is missing, so its tests are skipped. Run: ${remedy}`);

  describe.skipIf(isSkipped)(name, () => {
    let browser;
    beforeAll(async () => {
      if (!isInstalled) throw new Error(`${name} is missing. Run: ${remedy}`);
      browser = await start(proxy.address().port);
    });
    afterAll(() => browser?.close());

    test.for(['element', 'react'])(
      '%s: a visitor finds a doctor, signs in, books, reloads, loses the network and signs out',
      async (ui, { onTestFailed }) => {
        const { site, config, codes, link, puppet } = world;
        const person = personAt(browser);
        const email = `${name}-${ui}@example.com`.toLowerCase();
        const options = new URLSearchParams({ options: JSON.stringify(config) });
        const url = `${site.addPage({ head: site.tagsOf(ui) })}?${options}`;
        const takePicture = async (step) =>
          writeFile(join(PICTURES, `${name}-${ui}-${step}.png`), await browser.screenshot());
        const expectNoProblems = async () =>
          expect(await browser.evaluate(() => window.problems)).toEqual([]);
        async function open() {
          await browser.goto(url);
          await browser.evaluate(recordProblems);
        }
        onTestFailed(() => takePicture('failed'));

        await open();
        await person.send('I need a dermatologist');
        await person.waitFor('article', 'Ada Okafor, MD');
        await takePicture('cards');
        await person.press('Ask about Dr. Mateo Rivera');
        await person.sees('Shall I book one?');

        await person.send('Book Dr. Okafor on Friday');
        await person.typeInto('input[autocomplete=email]', `${email}\n`);
        await expect.poll(() => codes.at(-1)?.to).toBe(email);
        await person.typeInto('input[autocomplete=one-time-code]', codes.at(-1).code);
        await person.sees(email);
        await person.waitFor('button', 'Approve');
        await takePicture('approval');
        await person.press('Approve');
        await person.waitFor('article', 'Booked visit');
        await expectNoProblems();

        await open();
        await person.waitFor('article', 'Booked visit');
        const reply = puppet.nextReply();
        await person.send('How much?');
        reply.write(RICH_REPLY.slice(0, 20));
        await person.sees('2*3 mg', 'strong');
        link.cut();
        reply.end(RICH_REPLY.slice(20));
        link.mend();
        await person.sees('5 mg', 'td code');
        await person.sees('or 1~2', 'del, s');
        await person.waitFor('math');
        await takePicture('markdown');

        await person.press('Sign out');
        await person.waitFor('button', 'Sign in');
        expect(await person.find('article')).toEqual([]);
        await expectNoProblems();
        await world.cancelAllVisits();
      },
    );
  });
}
