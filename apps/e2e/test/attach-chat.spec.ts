import { expect, newUser, test } from './support/fixtures.ts';

async function openPage(chat) {
  await chat.open({}, { head: chat.world.site.tagsOf('sunny') });
  const { partnerIdentifier: partnerName, ...rest } = chat.world.config;
  return { ...rest, partnerName };
}

test('attachSunnyChat starts as a visitor, in the given conversation, with the form filled in', async ({
  chat,
  page,
}) => {
  const email = `${newUser()}@example.com`;
  await page.evaluate(
    ([config, email]) => {
      window.chat = window.attachSunnyChat({
        container: document.querySelector('#app'),
        config: { ...config, idTokenProvider: () => reportError('the provider was asked') },
        anonymous: true,
        conversationId: 'intake-1',
        displayMode: 'inline',
        verificationPrefill: { email },
      });
    },
    [await openPage(chat), email],
  );
  await expect.poll(() => chat.receivedFrames.map(({ code }) => code)).toContain('not_found');
  await chat.frames();
  await expect(page.locator('.sr-error')).toHaveCount(0);
  await chat.ask('Hello');
  expect(chat.world.puppet.turns.at(-1).conversationId).toBe('intake-1');

  await chat.button('Sign in').click();
  await expect(chat.field('Email address')).toHaveValue(email);
  await chat.signInByCode(email);
  await chat.button('Sign out').click();
  await chat.button('Sign in').click();
  await expect(chat.field('Email address')).toHaveValue('');

  const status = await page.evaluate(() => {
    window.chat.destroy();
    return window.chat.client.sunroom.getSnapshot().connection.status;
  });
  expect(status).toBe('closed');
  await expect(chat.composer).toBeHidden();
});

test("attachSunnyChat shows what the app's client sends, and leaves it running", async ({
  chat,
  page,
}) => {
  await page.evaluate(
    async ([config, token]) => {
      const client = new window.SunnyAgentsClient({ ...config, idTokenProvider: () => token });
      const container = document.querySelector('#app');
      window.chat = window.attachSunnyChat({ container, client, displayMode: 'inline' });
      await client.sendMessage('From the app');
    },
    [await openPage(chat), await chat.world.signToken(newUser())],
  );
  await expect(chat.questions).toHaveText(['From the app']);
  await expect(chat.signedInAs()).toBeVisible();

  const reply = await page.evaluate(() => {
    window.chat.destroy();
    return window.chat.client.sunroom.ask('Still there?');
  });
  expect(reply.status).toBe('complete');
});
