import { expect, forEachUi, newUser, test } from './support/fixtures.ts';

forEachUi(() => {
  test('a visitor finds a doctor, signs in by email, books, and signs out', async ({
    chat,
    page,
  }) => {
    const email = `${newUser()}@example.com`;
    await chat.open();
    await expect(chat.log).toContainText('How can I help?');
    await chat.expectAccessible();
    expect(chat.sockets).toHaveLength(0);

    await test.step('search', async () => {
      await chat.ask('I need a dermatologist');
      const results = page.getByRole('article', { name: /^Results near/ });
      await expect(results.getByRole('heading')).toHaveText([/Okafor/, /Rivera/, /Sterling/]);
      const doctor = page.getByRole('article', { name: 'Ada Okafor, MD' });
      await expect(doctor).toContainText('$45');
      await expect(doctor.getByRole('img', { name: /^Rated 4.9 out of 5/ })).toBeVisible();
      await expect(doctor.getByRole('link', { name: 'Call Ada Okafor' })).toHaveAttribute(
        'href',
        /^tel:\+?\d+$/,
      );
      await expect(doctor.getByRole('link', { name: 'Map of Ada Okafor' })).toHaveAttribute(
        'href',
        /^https:/,
      );
      await expect(chat.log).not.toContainText('item_');
    });

    await test.step("a card's button", async () => {
      await chat.button('Ask about Dr. Mateo Rivera').click();
      await expect(chat.questions.last()).toHaveText(/Tell me more about Dr. Mateo Rivera/);
      await expect(chat.reply).toContainText('Shall I book one?');
      await chat.expectAccessible();
    });

    await test.step('sign in', async () => {
      await chat.send('Book Dr. Okafor on Friday');
      await expect(page.getByRole('group', { name: 'Progress' })).toContainText('Step 6 of 8');
      await expect(chat.field('Email address')).toBeFocused();
      await chat.expectAccessible();
      await page.keyboard.type(`${email}\n`);

      const code = await chat.codeSentTo(email);
      await expect(chat.field('Verification code')).toBeFocused();
      await page.keyboard.type(code === '000000' ? '111111' : '000000');
      await expect(page.getByRole('alert')).toHaveText('That code is not right. Try again.');
      await chat.expectAccessible();
      await page.keyboard.type(code);
      await expect(page.getByText(`Signed in as ${email}`)).toBeVisible();
      await expect(chat.composer).toBeFocused();
    });

    await test.step('approve', async () => {
      const approval = page.getByRole('group', { name: 'Your approval is needed' });
      await expect(approval.getByRole('heading')).toHaveText('Book this visit');
      for (const argument of [
        /With\s*Dr. Ada Okafor/,
        /When\s*Friday at 11:15 AM/,
        /You pay\s*\$45/,
      ]) {
        await expect(approval).toContainText(argument);
      }
      await chat.expectAccessible();
      await chat.button('Approve').click();
      await expect(page.getByRole('article', { name: 'Booked visit' })).toContainText(
        'Friday at 11:15 AM',
      );
      await expect(approval).toBeHidden();
      await expect(page.getByRole('group', { name: 'Progress' })).toBeHidden();
      await expect(chat.log).not.toContainText('auth_success');
    });

    await test.step('correct an address', async () => {
      await chat.send('Email me the confirmation');
      await expect(chat.field('Email address')).toHaveValue(email);
      await chat.expectAccessible();
      await chat.field('Email address').fill('other@example.com');
      await chat.button('Confirm').click();
      await expect(chat.reply).toContainText('Noted.');
      expect(chat.world.puppet.turns.at(-1).text).toContain('email_updated:other@example.com');
    });

    await test.step('sign out', async () => {
      await chat.composer.fill('a private draft');
      await chat.button('Sign out').click();
      await expect(chat.replies).toHaveCount(0);
      await expect(chat.composer).toHaveValue('');
      await expect(page.getByText('Okafor')).toHaveCount(0);
      await page.reload();
      await expect(chat.button('Sign in')).toBeVisible();
      await expect(chat.replies).toHaveCount(0);
    });
  });

  test('a signed-in user stops, retries, edits, rates and copies', async ({
    chat,
    page,
    world,
  }) => {
    const user = newUser();
    await chat.open({ userKey: user });
    await expect(page.getByText(`Signed in as ${user}@example.com`)).toBeVisible();

    await test.step('stop', async () => {
      const reply = await chat.begin('First question');
      await expect(chat.log).toContainText('Working on it');
      await expect(chat.button('Send')).toBeHidden();
      await chat.expectAccessible();
      reply.write('Half an answer');
      await expect(chat.reply).toContainText('Half an answer');
      await chat.button('Stop').click();
      await expect(chat.reply).toContainText('Stopped');
      await expect.poll(() => world.puppet.turns[0].signal.aborted).toBe(true);
      expect(world.puppet.turns[0].user.subject).toBe(user);
    });

    await test.step('retry', async () => {
      world.puppet.nextReply().end('A **whole** answer');
      await chat.button('Retry').click();
      await expect(chat.replies).toHaveText(['A whole answer']);
    });

    await test.step('rate and copy', async () => {
      await chat.button('Helpful').click();
      await expect(chat.button('Helpful')).toHaveAttribute('aria-pressed', 'true');
      await chat.button('Copy', chat.reply).click();
      await expect(chat.button('Copied')).toBeVisible();
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('A **whole** answer');
    });

    await test.step('edit', async () => {
      await chat.button('Edit').click();
      await expect(chat.field('Edit message')).toBeFocused();
      await chat.expectAccessible();
      await page.keyboard.press('Escape');
      await expect(chat.composer).toBeFocused();

      world.puppet.nextReply().end('Another answer');
      await chat.button('Edit').click();
      await chat.field('Edit message').fill('Better question');
      await chat.button('Save').click();
      await expect(chat.replies).toHaveText(['Another answer']);
      await expect(chat.questions).toHaveText(['Better question']);
    });

    await test.step('a failed reply', async () => {
      await chat.ask('Simulate an error');
      await expect(chat.reply).toContainText('The reply failed');
      await chat.expectAccessible();
    });
  });

  test('conversations are listed, reopened, renamed and deleted', async ({ chat, page }) => {
    await chat.open({ userKey: newUser() });
    await chat.ask('About my knee', 'Knee answer');
    await chat.button('New chat').click();
    await expect(chat.replies).toHaveCount(0);
    await chat.ask('About my skin', 'Skin answer');

    await page.reload();
    await expect(chat.replies).toHaveText(['Skin answer']);
    await chat.button('Conversations').click();
    const list = page.getByRole('navigation', { name: 'Conversations' });
    await expect(list.getByRole('listitem')).toHaveText([/About my skin/, /About my knee/]);
    await chat.expectAccessible();

    await chat.button('Rename About my knee').click();
    await chat.field('Conversation name').fill('Knee');
    await chat.expectAccessible();
    await page.keyboard.press('Enter');
    await chat.button('Delete About my skin').click();
    await chat.expectAccessible();
    await list.getByRole('button', { name: /^Delete for good/ }).click();
    await expect(list.getByRole('listitem')).toHaveText([/^\s*Knee/]);

    await list.getByRole('button', { name: /^Knee/ }).click();
    await expect(chat.replies).toHaveText(['Knee answer']);
  });

  test("the next user sees nothing of the last one's", async ({ chat, page }) => {
    const [first, second] = [newUser(), newUser()];
    await chat.open({ userKey: first });
    await chat.ask('Secret question', 'Secret answer');
    await chat.composer.fill('Secret draft');
    await chat.attach({ 'secret.txt': 'x' });
    await chat.button('Edit').click();

    await page.evaluate((userKey) => window.update({ userKey }), second);
    await expect(page.getByText(`Signed in as ${second}`)).toBeVisible();
    await expect(page.getByText(/secret/i)).toHaveCount(0);
    await expect(page.getByRole('textbox')).toHaveValue('');
    await chat.button('Conversations').click();
    await expect(page.getByText('No conversations yet')).toBeVisible();
  });

  test('a reload as another user shows nothing of the last one', async ({ chat, page }) => {
    await chat.open({ userKey: newUser() });
    await chat.ask('Secret question', 'Secret answer');
    await chat.open({ userKey: newUser() });
    await chat.ask('Hello', 'Hello again');
    await expect(page.getByText(/secret/i)).toHaveCount(0);
  });

  test('nothing is sent before the consent', async ({ chat, page }) => {
    const consent = 'We store this chat. See [our policy](https://clinic.example/privacy).';
    await chat.open({ userKey: newUser(), consent, concierge: { suggestions: ['Hello'] } });
    await chat.button('Hello').click();
    await expect(chat.composer).toBeHidden();
    await chat.expectAccessible();
    expect(chat.sockets).toHaveLength(0);

    await chat.button('I agree').click();
    await expect(chat.reply).toContainText('I can help you find a doctor');
    await expect(page.getByText('Signed in as')).toBeVisible();
  });
});
