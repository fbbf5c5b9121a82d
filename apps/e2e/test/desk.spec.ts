import { expect, test } from '@playwright/test';
import { findAccessibilityProblems } from '../../../tooling/accessibility.mjs';
import { startClinic } from './support/desk.ts';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';
const MARKUP = '<img src=x onerror=alert(1)>';

let clinic;
test.beforeAll(async () => void (clinic = await startClinic()));
test.afterAll(() => clinic.close());

const conversationOf = (client) => client.getSnapshot().conversations[0];
const repliesTo = (client) =>
  conversationOf(client).messages.flatMap(({ author, text }) => (author ? [text] : []));

test('a nurse works through the queue, by keyboard, on a tablet and through a cut', async ({
  page,
}) => {
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const box = page.getByRole('textbox', { name: /^(Reply to|Note about)/ });
  const log = page.getByRole('log');
  const { keyboard } = page;
  await page.setViewportSize({ width: 1360, height: 860 });
  await clinic.openDesk(page, 'Nia');
  await expect(page.getByText('Nobody is waiting.')).toBeVisible();

  const ana = await clinic.addPatient(
    { sub: 'p-4711', name: 'Ana Ruiz', birthdate: '1984-03-04', mrn: '88213' },
    { authUpgradeProfileSync: { user_profile: { first_name: 'Anita', last_name: MARKUP } } },
  );
  await ana.ask('I need a dermatologist');
  const files = [
    { filename: 'arm.png', content: PIXEL },
    { filename: 'page.html', content: btoa(MARKUP) },
  ];
  await ana.ask('Nurse, please. The rash has spread since Monday', { files });
  const visitor = await clinic.addPatient();
  await visitor.ask(`Nurse, please. ${MARKUP}`);

  await test.step('reads', async () => {
    await expect(button(/^Visitor/)).toContainText(MARKUP);
    await button(/^Visitor/).focus();
    await keyboard.press('ArrowUp');
    await keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Ana Ruiz' })).toBeFocused();
    await expect(page.locator('[part=reason]')).toContainText('The rash has spread');
    await expect(page.locator('[part=verified-facts]')).toContainText(
      /Ana Ruiz.*Mar 4, 1984.*88213/s,
    );
    await expect(page.locator('[part=claimed-facts]')).toContainText(`Anita ${MARKUP}`);
    await expect(log.getByRole('article').first()).toContainText('Ada Okafor');
    await expect(log.locator('[part=steps]').first()).toBeVisible();
    await page.locator('[part=transcript]').press('Home');
    await expect(log.getByText('I need a dermatologist')).toBeInViewport();
    await button('Go to latest').click();
    await expect(log.getByText('Waiting for a person')).toBeInViewport();
    await button('arm.png').click();
    await expect(log.getByRole('img', { name: 'arm.png' })).toHaveJSProperty('width', 1);
    const saved = page.waitForEvent('download');
    await button('page.html').click();
    expect((await saved).suggestedFilename()).toBe('page.html');
  });

  await test.step('keeps each draft with its patient', async () => {
    await button('Take').press('Enter');
    await expect(box).toBeFocused();
    await expect(button('Hand back')).toBeVisible();
    await keyboard.type('Is it itchy?');
    await expect.poll(() => conversationOf(ana).isStaffTyping).toBe(true);
    await button(/^Visitor/).click();
    await expect(page.getByText('Nothing about this person is verified.')).toBeVisible();
    await box.press('Control+z');
    await expect(box).toHaveValue('');
    await button(/^Ana Ruiz.*Draft/).click();
    await expect(box).toHaveValue('Is it itchy?');
  });

  await test.step('writes during a cut', async () => {
    clinic.link.cut();
    await box.press('Enter');
    await button('Note').click();
    await keyboard.type('Possibly shingles\n');
    await expect(page.getByText('Not sent yet')).toHaveCount(2);
    await expect(page.getByText('Reconnecting.')).toBeVisible();
    await expect(button('Hand back')).toBeDisabled();
    expect(await findAccessibilityProblems(page)).toEqual([]);
    await ana.ask('It burns, too');
    clinic.link.mend();
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(log).toContainText(/It burns, too.*Is it itchy\?.*Possibly shingles/s);
    await expect(page.locator('[part=unsent]')).toHaveCount(0);
    await expect.poll(() => repliesTo(ana)).toEqual(['Is it itchy?']);
    expect(JSON.stringify(ana.getSnapshot())).not.toContain('shingles');
  });

  await test.step('passes on and hands back on a tablet', async () => {
    await page.setViewportSize({ width: 820, height: 1100 });
    await page.locator('sunroom-desk').evaluate((desk) => {
      document.documentElement.style.colorScheme = 'dark';
      desk.strings = { deskHandBack: 'Finish' };
    });
    await expect(page.locator('[part=patient]')).toBeHidden();
    await button('Patient').click();
    await expect(page.locator('[part=patient]')).toBeVisible();
    await button('Pass on').click();
    await page.getByLabel('Queue').selectOption('Billing');
    await page.getByLabel('What should they know?').fill('Asks about the cost');
    expect(await findAccessibilityProblems(page)).toEqual([]);
    await keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Inbox' })).toBeFocused();
    await button(/^Ana Ruiz.*Asks about the cost.*Billing/).click();
    await button('Take').click();
    await button('Finish').click();
    await expect.poll(() => conversationOf(ana).handledBy).toBe('agent');
  });

  await test.step('leaves nothing behind', async () => {
    await button('With the assistant').click();
    await button(/^Ana Ruiz/).click();
    await expect(button('Step in')).toBeVisible();
    const left = await page.locator('sunroom-desk').evaluate(async (desk) => {
      desk.signOut();
      await desk.updateComplete;
      const stores = [
        localStorage,
        sessionStorage,
        await indexedDB.databases(),
        await caches.keys(),
      ];
      return {
        html: desk.shadowRoot.innerHTML,
        stored: stores.filter(({ length }) => length).length,
      };
    });
    expect(left).toEqual({ html: expect.not.stringMatching(/Ana|rash|Nia/), stored: 0 });
    await expect(page.getByText('You are signed out.')).toBeVisible();
  });
  expect(errors).toEqual([]);
});
