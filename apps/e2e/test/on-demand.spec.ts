import { artifact } from './support/agent.ts';
import { expect, forEachUi, newUser, test } from './support/fixtures.ts';
import { holdBack } from './support/hold-back.ts';

const RICH_PARTS = /rich-parts-\w+\.js/;
const doctor = artifact('doctor_profile', { first_name: 'Ada', last_name: 'Okafor' });

const NOT_LOADED = 'Part of the chat could not be loaded. Trying again.';

/** Refuses the file until the function that it gives is called. */
async function refuseRichParts(page) {
  await page.route(RICH_PARTS, (route) => route.abort());
  return async () => {
    await page.unroute(RICH_PARTS);
    await page.evaluate(() => dispatchEvent(new Event('online')));
  };
}

/** Playwright counts what is transparent as visible. */
async function expectSeen(locator) {
  const isSeen = () => locator.evaluate((each) => each.checkVisibility({ opacityProperty: true }));
  await expect.poll(isSeen).toBe(true);
}

/** So that no delay runs out, however slow the machine is. */
async function stopAnimations(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
}

/** From the next load on, notes each stand-in that is painted, and each shift of the layout. */
async function watchForGlitches(page) {
  await stopAnimations(page);
  await page.addInitScript(() => {
    const glitches = (window.glitches = new Set());
    new PerformanceObserver((list) => {
      for (const { sources } of list.getEntries()) {
        const moved = sources.map(({ node, previousRect: from, currentRect: to }) =>
          [node?.className, from.x, from.y, 'to', to.x, to.y].join(' '),
        );
        glitches.add(`shift: ${moved.join(', ')}`);
      }
    }).observe({ type: 'layout-shift' });
    requestAnimationFrame(function look() {
      const root = document.querySelector('sunroom-chat')?.shadowRoot ?? document;
      const standIns = '.sr-as-typed, .sr-pending, .sr-unloaded, .sr-skeleton';
      for (const each of root.querySelectorAll(standIns)) {
        if (each.checkVisibility({ opacityProperty: true })) glitches.add(each.className);
      }
      requestAnimationFrame(look);
    });
  });
  return async () => {
    await page.evaluate(() => new Promise((done) => requestIdleCallback(done)));
    return page.evaluate(() => [...window.glitches]);
  };
}

async function showsPlainTextUntilFetched(chat, open) {
  const { page } = chat;
  const mend = await refuseRichParts(page);
  // Ahead of need: nothing has been sent.
  await Promise.all([page.waitForRequest(RICH_PARTS), open()]);
  await chat.ask('Who?', `See **her** <i>soon</i>\n\n${doctor}`);
  await expect(chat.reply).toContainText('See **her** <i>soon</i>');
  await expect(chat.reply.getByRole('article', { name: 'Doctor profile' })).toContainText('Okafor');
  await expect(page.getByRole('status').filter({ hasText: 'See her' })).toBeAttached();

  await mend();
  await expect(chat.reply.locator('strong')).toHaveText('her');
  await expect(chat.reply.getByRole('article', { name: /Ada Okafor/ })).toBeVisible();
}

const TITLE =
  'a reply is plain text while markdown and cards cannot be fetched, and is drawn once they can';

forEachUi(() => {
  test(TITLE, ({ chat }) => showsPlainTextUntilFetched(chat, () => chat.open()));

  test.describe('with the late file refused', () => {
    test('every message shows, in whichever conversation it is', async ({ chat, page, world }) => {
      await refuseRichParts(page);
      const { admin } = world;
      const subject = newUser();
      await chat.open({ ...world.staffed, authType: 'tokenExchange', userKey: subject });
      await chat.ask('My knee is swollen', 'I can book a visit.');
      const id = await page.evaluate(() => window.client.getSnapshot().activeConversationId);
      await chat.button('Talk to a person').click();
      await expect(chat.button('Stop waiting')).toBeVisible();
      await admin.conversations.take(id, { staff: { id: 'staff-17', name: 'Nia' } });
      await admin.postMessage({
        conversationId: id,
        staffId: 'staff-17',
        author: { name: 'Nia' },
        text: 'Please **rest it**.',
        files: [{ filename: 'care.txt', content: btoa('Ice') }],
      });
      const said = ['My knee is swollen', 'I can book a visit.', 'Nia joined', '**rest it**'];
      for (const text of said) await expectSeen(chat.log.getByText(text));
      await Promise.all([page.waitForEvent('download'), chat.button('Download care.txt').click()]);

      const author = { name: 'Alder Clinic' };
      await admin.postMessage({ subject, author, title: 'Lab results', text: 'All is well.' });
      await chat.button('Conversations, 1 unread message').click();
      await chat.expectAccessible();
      await page.getByRole('navigation').getByText('Lab results').click();
      await expectSeen(chat.log.getByText('All is well.'));
    });

    test('a visitor signs in, and approves a booking', async ({ chat, page }) => {
      const mend = await refuseRichParts(page);
      await chat.open();
      await chat.signInByCode(`${newUser()}@example.com`);
      await chat.ask('I need a dermatologist');
      // In place of the steps.
      await expectSeen(chat.replies.first().getByText(NOT_LOADED));
      await chat.send('Book Dr. Okafor on Friday');
      await expect(page.getByRole('group', { name: 'Your approval is needed' })).toContainText(
        'Okafor',
      );
      await chat.expectAccessible();
      await chat.button('Approve').click();
      await expect(chat.button('Approve')).toBeHidden();

      await mend();
      await expect(page.getByRole('article', { name: 'Booked visit' })).toBeVisible();
      await expect(page.getByText(NOT_LOADED)).toHaveCount(0);
    });

    test('an approval that asks for values is not given without them', async ({ chat, page }) => {
      const mend = await refuseRichParts(page);
      await chat.open({ inMemory: true });
      await chat.send('Refill it');
      await page.waitForFunction(() => window.emit);
      await page.evaluate(() => {
        const schema = { properties: { days: { type: 'integer', title: 'Days' } } };
        const approval = { id: 'refill', name: 'refill', arguments: {}, schema };
        window.emit({ type: 'approval', approval });
      });
      const approval = page.getByRole('group', { name: 'Your approval is needed' });
      await expect(approval).toContainText(NOT_LOADED);
      await expect(chat.button('Deny')).toBeEnabled();
      await chat.button('Approve').click({ force: true });

      await mend();
      await approval.getByLabel('Days').fill('30');
      await chat.button('Approve').click();
      await expect
        .poll(() => page.evaluate(() => JSON.stringify(window.requests[1])))
        .toContain('{"days":30}');
    });
  });

  test.describe('with the late file on its way', () => {
    for (const [name, options] of Object.entries({
      'an empty chat': { concierge: { suggestions: ['Find a doctor'] } },
      'a consent notice': { consent: '# Privacy\n\nRead [the notice](/notice).\n\n- One\n- Two' },
    })) {
      test(`${name} does not move when it comes`, async ({ chat, page }) => {
        const release = await holdBack(page, RICH_PARTS);
        const glitches = await watchForGlitches(page);
        await chat.open(options);
        await expect(chat.button('Sign in')).toBeVisible();
        await chat.frames();
        await Promise.all([page.waitForEvent('requestfinished'), release()]);
        await expectSeen(chat.log.getByText('How can I help?'));
        expect(await glitches()).toEqual([]);
      });
    }

    test('a stored conversation appears once, in its final shape', async ({ chat, page }) => {
      await chat.open({ userKey: newUser() });
      await chat.ask('I need a dermatologist');
      await chat.ask('Thanks', '# Welcome\n\n- **Rest**\n- Ice');
      const release = await holdBack(page, RICH_PARTS);
      const glitches = await watchForGlitches(page);
      await page.reload();
      await expect(chat.reply).toContainText('**Rest**');
      await chat.frames();
      release();
      await expectSeen(chat.reply.locator('strong'));
      expect(await glitches()).toEqual([]);
    });

    test('a reader who has scrolled up keeps their place when it comes', async ({ chat, page }) => {
      const release = await holdBack(page, RICH_PARTS);
      await chat.open();
      await chat.ask('I need a dermatologist');
      await chat.ask('And then?', '**Rest**\n\n'.repeat(40));
      await chat.frames();
      const question = chat.questions.last();
      await question.evaluate((row) => row.scrollIntoView());
      await expect(chat.button('Go to latest')).toBeVisible();
      release();
      await expect(chat.reply.locator('strong')).toHaveCount(40);
      await chat.frames();
      await expect(question).toBeInViewport();
    });

    test('a stored conversation does not wait for ever', async ({ chat, page }) => {
      await chat.open();
      await chat.ask('Hello', '**Rest**');
      await holdBack(page, RICH_PARTS);
      await page.reload();
      await expectSeen(chat.reply.getByText('**Rest**'));
    });

    test('what the user sends, and its reply, do not wait at all', async ({ chat, page }) => {
      await holdBack(page, RICH_PARTS);
      await stopAnimations(page);
      await chat.open();
      await chat.ask('Hello', '**Rest**');
      await expectSeen(chat.reply.getByText('**Rest**'));
    });
  });
});

test('a sheet that the page has added to the shadow root outlasts the late file', async ({
  chat,
  page,
}) => {
  const release = await holdBack(page, RICH_PARTS);
  await chat.open();
  await chat.ask('Hello', '**Rest**');
  await page.locator('sunroom-chat').evaluate(({ shadowRoot }) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.sr-header { padding: 3px }');
    shadowRoot.adoptedStyleSheets.push(sheet);
  });
  release();
  await expect(chat.reply.locator('strong')).toBeVisible();
  await expect(page.locator('[part=header]')).toHaveCSS('padding', '3px');
});

test(`from the script tag, ${TITLE}`, ({ chat, world: { link, config } }) => {
  const head = `<script src="${link.url}/sunroom.js"></script>`;
  const body = `<sunroom-chat websocket-url="${link.url}" public-key="${config.publicKey}"
    partner-identifier="${config.partnerIdentifier}"></sunroom-chat>`;
  return showsPlainTextUntilFetched(chat, () => chat.open({}, { head, body }));
});
