import { expect, forEachUi, test } from './support/fixtures.ts';

const step = (id, title, status) => ({ type: 'step', step: { id, name: id, title, status } });
const text = (text) => ({ type: 'text', text });
const END = { type: 'turn-end' };
const LABS = { title: 'Your labs, March 3', snippet: 'A1c 6.1%, down from 6.8%.' };
const GUIDE = {
  title: 'The A1c test',
  url: 'https://www.guide.example/a1c',
  snippet: 'Below 7% is a usual goal.',
};
const SOURCES = [LABS, GUIDE].map((source) => ({ type: 'source', source }));
const refill = (id) => ({
  type: 'approval',
  approval: {
    id,
    name: 'refill',
    arguments: { pharmacy_id: 'ph_22' },
    title: 'Refill metformin',
    fields: [
      { label: 'Pharmacy', value: 'Alder Street' },
      { label: 'Co-pay', value: '$45.00' },
    ],
  },
});

const emit = (chat, ...events) =>
  chat.page.evaluate((events) => events.forEach(window.emit), events);
const heard = (chat) => chat.page.getByRole('status').locator('p').allTextContents();

/** Does what starts a request, and waits until the transport has it. */
async function request(chat, act) {
  const count = await chat.page.evaluate(() => window.requests.length);
  await act();
  await chat.page.waitForFunction((count) => window.requests.length > count, count);
}

const ask = (chat, words) => request(chat, () => chat.send(words));

forEachUi(() => {
  test('a reply shows its work, its sources, and what was approved', async ({ chat, page }) => {
    await page.setViewportSize({ width: 1366, height: 650 });
    await chat.open({ inMemory: true });

    await test.step('status, reasoning and steps', async () => {
      await ask(chat, 'How are my labs?');
      await emit(chat, { type: 'status', text: 'Checking your chart' });
      await expect(chat.log).toContainText('Checking your chart');
      await emit(
        chat,
        { type: 'reasoning', text: 'They mean the March panel.' },
        step('labs', 'Looking up your labs', 'succeeded'),
        step('guide', 'Reading the guidelines', 'running'),
      );
      await expect(chat.log.getByText('Looking up your labs')).toBeVisible();
      await emit(
        chat,
        step('guide', undefined, 'succeeded'),
        step('get_notes', undefined, 'failed'),
      );
      await expect(chat.log.getByText('2 steps done')).toBeVisible();
      await expect(chat.log.getByText('Looking up your labs')).toBeHidden();
      await expect(chat.log.getByText('Get notes Failed')).toBeVisible();
      await expect(chat.log.getByText('the March panel')).toBeHidden();
      await chat.log.getByText('Reasoning').click();
      await emit(
        chat,
        ...SOURCES,
        text('Your A1c is **6.1%** [1], within the usual goal [2]. See note [7].'),
      );
      await expect(chat.log).not.toContainText('Checking your chart');
      await emit(
        chat,
        { type: 'suggestions', suggestions: ['Refill my metformin', 'What is A1c?'] },
        END,
      );
      await expect(chat.log.getByText('the March panel')).toBeVisible();
      await expect
        .poll(async () => (await heard(chat)).join('\n').split('\n'))
        .toEqual([
          'Looking up your labs: Done',
          'Reading the guidelines: Done',
          'Get notes: Failed',
          'Your A1c is 6.1%, within the usual goal. See note [7].',
        ]);
    });

    await test.step('sources', async () => {
      const snippet = chat.log.getByText(GUIDE.snippet);
      const chip = chat.button('[2] The A1c test');
      await chip.hover();
      await expect(snippet).toBeInViewport({ ratio: 1 });
      await page.mouse.move(0, 0);
      await expect(snippet).toBeHidden();
      await chip.focus();
      await expect(snippet).toBeVisible();
      await chat.expectAccessible();
      await page.keyboard.press('Tab');
      await expect(chat.log.getByRole('link').first()).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(snippet).toBeHidden();
      await chip.click();
      await chat.frames();
      await expect(snippet).toBeVisible();
      await chat.composer.click();
      await expect(snippet).toBeHidden();
      await expect(
        chat.log.getByRole('list', { name: 'Sources' }).getByRole('listitem'),
      ).toHaveText(['1Your labs, March 3', '2The A1c test guide.example']);
    });

    await test.step('a typed yes does not approve', async () => {
      await request(chat, () => chat.button('Refill my metformin').click());
      await expect(chat.button('What is A1c?')).toBeHidden();
      await emit(chat, text('I can send that now.'), { type: 'message-end' });
      await page.setViewportSize({ width: 1366, height: 450 });
      await chat.frames();
      await chat.log.evaluate((log) => (log.scrollTop -= 30));
      await expect(chat.button('Go to latest')).toBeVisible();
      await emit(chat, refill('first'));
      await expect(chat.button('Approve')).toBeInViewport({ ratio: 1 });
      await chat.log.evaluate((log) => (log.scrollTop = 0));
      await expect(chat.button('Go to latest')).toHaveText('Go to latest');
      await chat.button('Go to latest').click();
      await page.setViewportSize({ width: 1366, height: 650 });
      const prompt = page.getByRole('group', { name: 'Your approval is needed' });
      await expect(prompt).toContainText('Refill metforminPharmacyAlder StreetCo-pay$45.00');
      await expect(prompt).not.toContainText('ph_22');
      await expect(chat.button('Approve')).toBeInViewport({ ratio: 1 });
      await expect(page.getByText('Typing does not approve.')).toBeVisible();
      await chat.expectAccessible();
      await ask(chat, 'yes');
      await expect(chat.log).toContainText('Not approved, because you sent a message instead');
      await expect(chat.log).not.toContainText('Stopped');
      expect((await heard(chat)).at(-1)).toMatch(/^Refill metformin: Not approved/);
    });

    await test.step('a stopped reply shows what ran', async () => {
      await emit(chat, refill('second'));
      await request(chat, () => chat.button('Approve').click());
      await emit(
        chat,
        step('send', 'Sending the refill', 'succeeded'),
        step('tell', 'Texting you', 'running'),
      );
      await chat.button('Stop').click();
      for (const words of [
        'You approved this',
        'Sending the refill',
        'may have been done',
        'Stopped',
      ])
        await expect(chat.reply.getByText(words)).toBeVisible();
    });

    await test.step("an older reply's buttons wait for the pointer", async () => {
      const copy = (reply) => chat.button('Copy', reply);
      const CLEAR = 'rgba(0, 0, 0, 0)';
      await expect(copy(chat.replies.first())).toHaveCSS('color', CLEAR);
      await expect(chat.button('Retry')).not.toHaveCSS('color', CLEAR);
      // It has no text to copy.
      await expect(copy(chat.reply)).toBeHidden();
      await copy(chat.replies.first()).hover();
      await expect(copy(chat.replies.first())).not.toHaveCSS('color', CLEAR);
    });

    await test.step('in Spanish, of which the agent is told', async () => {
      await chat.update({ locale: 'es-MX' });
      await expect(chat.log).toContainText('Usted lo aprobó');
      await request(chat, () => chat.button('Reintentar').click());
      expect(await page.evaluate(() => window.requests.at(-1).locale)).toBe('es-MX');
    });
  });

  test('every piece can be replaced, and the chat goes on working', async ({
    chat,
    page,
    pageErrors,
  }) => {
    await chat.open({ inMemory: true, ownPieces: true });
    await chat.composer.pressSequentially('My labs?');
    await request(chat, () => chat.composer.press('Enter'));
    await expect(chat.composer).toHaveValue('');
    await emit(
      chat,
      { type: 'reasoning', text: 'Hmm.' },
      step('labs', 'Labs', 'succeeded'),
      SOURCES[1],
      text(`${'A line.\n\n'.repeat(40)}Fine [1].`),
      { type: 'message-end' },
      refill('only'),
    );
    await expect(chat.button('Yes to Refill metformin')).toBeInViewport();
    await request(chat, () => chat.button('Yes to Refill metformin').click());
    await expect(chat.composer).toBeFocused();
    await emit(chat, text('Sent.'), { type: 'suggestions', suggestions: ['thanks'] }, END);
    // The last is the chat's own record, in place of the one that threw.
    for (const words of [
      'Own reasoning: Hmm.',
      'Own step: Labs (Done)',
      'Own source: The A1c test',
      'You approved this',
    ])
      await expect(chat.log).toContainText(words);
    await expect.poll(() => heard(chat)).toContain('Sent.');
    await expect(chat.button('Own thanks')).toBeInViewport();

    await request(chat, () => chat.button('Retry').click());
    await emit(chat, text('Again.'), END);
    await chat.button('Reword').click();
    await chat.field('Edit message').fill('My visits?');
    await request(chat, () => chat.button('Save').click());
    await expect(chat.questions).toHaveText(['My visits?Reword']);
    expect(await page.evaluate(() => window.requests.map(({ input }) => input.type))).toEqual([
      'message',
      'approval',
      'regenerate',
      'message',
    ]);
    expect(pageErrors.splice(0).filter((error) => !/renderer threw/.test(error))).toEqual([]);
  });
});

test("the element's tools follow its property", async ({ chat, page }) => {
  await chat.open({ inMemory: true });
  const offered = async () => {
    await ask(chat, 'Hello');
    await emit(chat, END);
    return page.evaluate(() => window.requests.at(-1).tools.list());
  };
  const offer = (name, description) =>
    page.evaluate(
      ([name, description]) => window.update({ tools: { [name]: { description, execute() {} } } }),
      [name, description],
    );
  await offer('where', 'first');
  await offer('where', 'second');
  expect(await offered()).toEqual([{ name: 'where', description: 'second' }]);
  await offer('other', 'third');
  expect(await offered()).toEqual([{ name: 'other', description: 'third' }]);
});
