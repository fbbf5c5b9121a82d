import { artifact } from './support/agent.ts';
import { expect, forEachUi, test } from './support/fixtures.ts';

const RICH_PARTS = /rich-parts-\w+\.js/;
const doctor = artifact('doctor_profile', { first_name: 'Ada', last_name: 'Okafor' });

async function showsPlainTextUntilFetched(chat, open) {
  const { page } = chat;
  await page.route(RICH_PARTS, (route) => route.abort());
  // Ahead of need: nothing has been sent.
  await Promise.all([page.waitForRequest(RICH_PARTS), open()]);
  await chat.ask('Who?', `See **her** <i>soon</i>\n\n${doctor}`);
  await expect(chat.reply).toContainText('See **her** <i>soon</i>');
  await expect(chat.reply.getByRole('article', { name: 'Doctor profile' })).toContainText('Okafor');
  await expect(page.getByRole('status').filter({ hasText: 'See her' })).toBeAttached();

  await page.unroute(RICH_PARTS);
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(chat.reply.locator('strong')).toHaveText('her');
  await expect(chat.reply.getByRole('article', { name: /Ada Okafor/ })).toBeVisible();
}

const TITLE =
  'a reply is plain text while markdown and cards cannot be fetched, and is drawn once they can';

forEachUi(() => {
  test(TITLE, ({ chat }) => showsPlainTextUntilFetched(chat, () => chat.open()));
});

test(`from the script tag, ${TITLE}`, ({ chat, world: { link, config } }) => {
  const head = `<script src="${link.url}/sunroom.js"></script>`;
  const body = `<sunroom-chat websocket-url="${link.url}" public-key="${config.publicKey}"
    partner-identifier="${config.partnerIdentifier}"></sunroom-chat>`;
  return showsPlainTextUntilFetched(chat, () => chat.open({}, { head, body }));
});
