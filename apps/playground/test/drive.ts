// Runs the built playground as its user does, for the tests and the screenshots.
import { join } from 'node:path';
import { launchServer } from '../../../tooling/launch.mjs';

const MAIN = join(import.meta.dirname, '../dist/server/main.js');

export const launch = (args, env = {}) =>
  launchServer([MAIN, ...args], { env: { SUNROOM_MODEL: '', SUNROOM_DEMO_PACE_MS: '0', ...env } });

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
export const said = (page, text) => page.getByRole('log').getByText(text).last().waitFor();

export async function send(page, text) {
  const composer = page.getByRole('textbox', { name: 'Ask anything...' });
  await composer.fill(text);
  await composer.press('Enter');
}

/** Opens one of the inspector's tabs, and gives its panel. */
export async function inspect(page, name) {
  await page.getByRole('tab', { name }).click();
  return page.getByRole('tabpanel');
}

/** Asks the sign-in card for a code, and gives the code that arrives. */
export async function requestCode(page, email) {
  await page.getByRole('textbox', { name: 'Email address' }).fill(email);
  await button(page, 'Get code').click();
  return page.getByRole('alert').getByRole('code').textContent();
}

export const enterCode = (page, code) =>
  page.getByRole('textbox', { name: 'Verification code' }).fill(code);

export async function takeConversation(page, patient) {
  await page.locator('sunroom-desk').getByRole('button', { name: patient }).first().click();
  await button(page, 'Take').click();
}

export async function replyAsStaff(page, text) {
  const desk = page.locator('sunroom-desk');
  await desk.getByRole('textbox', { name: /^Reply to/ }).fill(text);
  await button(desk, 'Send').click();
}
