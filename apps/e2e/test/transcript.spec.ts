import { artifact } from './support/agent.ts';
import { expect, forEachUi, test } from './support/fixtures.ts';

const paragraphs = (from, count) =>
  Array.from({ length: count }, (_, index) => `Paragraph ${from + index}.\n\n`).join('');

const distanceFromEnd = (log) =>
  log.evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop);

forEachUi(() => {
  test('doses stay as typed, and markup from the agent stays text', async ({ chat, world }) => {
    const lines = [
      '1~2 tablets every 4~6 hours',
      '2*3*4 mg',
      'dose_a_max',
      '<img src=x onerror=alert(1)>',
      '[here](javascript:alert(1))',
    ];
    const image = `![a scan](${world.site.url}/pixel.png?text=secret)`;
    const locations = { phone: 'javascript:alert(1)' };
    const card = artifact('doctor_profile', { first_name: '<b>Al</b>', locations });
    await chat.open();
    await chat.ask('<i>Hello</i>', [...lines, image, card].join('\n\n'));

    for (const line of [...lines, 'a scan', '<b>Al</b>', '<i>Hello</i>']) {
      await expect(chat.log.getByText(line, { exact: true })).toBeVisible();
    }
    await expect(chat.log.getByRole('link')).toHaveCount(0);
    await expect(chat.log.getByRole('img')).toHaveCount(0);

    const loaded = () =>
      chat.page.evaluate(() =>
        performance.getEntriesByType('resource').some(({ name }) => name.includes('pixel')),
      );
    expect(await loaded()).toBe(false);
    await chat.page.evaluate(() => window.update({ imageHosts: [location.host] }));
    await expect.poll(loaded).toBe(true);
  });

  test('a selection survives streaming', async ({ chat, page }) => {
    await chat.open();
    const reply = await chat.begin('Hello');
    reply.write('Keep this.\n\nAnd **th');
    await expect(chat.reply.getByRole('strong')).toHaveText('th');
    await chat.reply.getByText('Keep this.').selectText();
    reply.end('at**.\n\n- one\n- two');
    await expect(chat.button('Retry')).toBeVisible();
    expect(await page.evaluate(() => getSelection().toString().trim())).toBe('Keep this.');
  });

  test('scrolling follows the reply only while the reader is at the end', async ({
    chat,
    page,
  }) => {
    await chat.open();
    const reply = await chat.begin('Hello');
    reply.write(paragraphs(0, 40));
    await expect(page.getByText('Paragraph 39.')).toBeInViewport();

    await chat.log.hover();
    await page.mouse.wheel(0, -4);
    await expect(chat.button('Go to latest')).toBeVisible();
    await expect.poll(() => distanceFromEnd(chat.log)).toBeGreaterThan(3);
    const place = await page.getByText('Paragraph 39.').boundingBox();
    reply.write(paragraphs(40, 20));
    await expect(page.getByText('Paragraph 59.')).toBeAttached();
    await chat.expectAccessible();
    expect(await page.getByText('Paragraph 39.').boundingBox()).toEqual(place);

    await chat.button('Go to latest').click();
    reply.write(paragraphs(60, 20));
    await expect(page.getByText('Paragraph 79.')).toBeInViewport();
    await expect(chat.button('Go to latest')).toBeHidden();
    reply.end();
  });

  test('on a phone, suggestions are not covered, and the reply after them is followed', async ({
    chat,
    page,
  }) => {
    await page.setViewportSize({ width: 375, height: 720 });
    await chat.open();
    await chat.ask('I need a dermatologist');
    await expect(chat.button('Book Friday at 11:15 AM')).toBeInViewport();
    await chat.ask('Tell me more', paragraphs(0, 20));
    await expect(chat.log.getByText('Paragraph 19.')).toBeInViewport();

    await chat.ask('I need a dermatologist');
    await chat.frames();
    await chat.log.evaluate((log) => (log.scrollTop -= 60));
    const latest = await chat.button('Go to latest').boundingBox();
    const log = await chat.log.boundingBox();
    expect(latest.y).toBeGreaterThanOrEqual(log.y + log.height);
  });

  test('a long conversation is drawn from its end, and earlier messages keep the place', async ({
    chat,
    page,
    world,
  }) => {
    await chat.open();
    await expect(chat.composer).toBeVisible();
    for (let turn = 0; turn < 28; turn++) world.puppet.nextReply().end(`Answer ${turn}`);
    await page.evaluate(async () => {
      for (let turn = 0; turn < 28; turn++) await window.client.ask(`Question ${turn}`);
    });
    await page.reload();
    await expect(chat.reply).toBeInViewport();
    await expect(chat.questions).toHaveCount(20);

    // First from the page that is loaded, then from the server.
    for (const count of [25, 28]) {
      await chat.button('Show earlier messages').scrollIntoViewIfNeeded();
      await chat.frames();
      const first = await chat.questions.first().elementHandle();
      const { y } = await first.boundingBox();
      await chat.button('Show earlier messages').click();
      await expect(chat.questions).toHaveCount(count);
      await chat.frames();
      expect(Math.abs((await first.boundingBox()).y - y)).toBeLessThan(2);
    }
    await expect(chat.button('Show earlier messages')).toBeHidden();
  });

  test('a screen reader hears a reply once and whole, and never its JSON', async ({
    chat,
    page,
  }) => {
    await chat.open();
    const status = page.getByRole('status');
    await expect(chat.log).toHaveAttribute('aria-live', 'off');
    await status.evaluate((region) => {
      window.heard = [];
      new MutationObserver((changes) => {
        for (const { type, target, addedNodes } of changes) {
          const nodes = type === 'characterData' ? [target] : [...addedNodes];
          window.heard.push(
            ...nodes
              .filter((node) => node.nodeType !== Node.COMMENT_NODE && node.textContent)
              .map((node) => node.textContent),
          );
        }
      }).observe(region, { subtree: true, childList: true, characterData: true });
    });

    const reply = await chat.begin('Hello');
    reply.write('Try **this');
    await expect(chat.reply).toContainText('Try this');
    reply.end(` one**: ${artifact('doctor_profile', { first_name: 'Ada', npi: '1' })}`);
    await expect(status).toContainText('Ada');
    await chat.button('Helpful').click();
    await chat.ask('Again', 'Short');
    await expect
      .poll(() => page.evaluate(() => window.heard))
      .toEqual(['Try this one:\nAda', 'Short']);

    await page.reload();
    await expect(chat.replies).toHaveCount(2);
    await expect(status).toHaveText('');
  });

  test('a burst of deltas costs at most one layout a frame', async ({ chat, page }) => {
    await chat.open();
    const reply = await chat.begin('Hello');
    reply.write('Start. ');
    await expect(chat.reply).toContainText('Start.');

    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    const layouts = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'LayoutCount',
      ).value;
    await page.evaluate(() => {
      window.frameCount = 0;
      const count = () => requestAnimationFrame(() => count(window.frameCount++));
      count();
      window.done = new Promise((resolve) => window.client.on('streamingDone', () => resolve()));
    });
    const before = await layouts();
    for (let index = 0; index < 200; index++) {
      reply.write(paragraphs(index, 1));
      await new Promise(setImmediate);
    }
    reply.end();
    await page.evaluate(() => window.done);
    await chat.frames();
    const used = (await layouts()) - before;
    expect(used).toBeGreaterThan(0);
    expect(used).toBeLessThanOrEqual(await page.evaluate(() => window.frameCount));
  });

  test('it speaks Spanish, takes replaced strings, and mirrors for right-to-left', async ({
    chat,
    page,
  }) => {
    await chat.open({ locale: 'es-ES', strings: { send: 'Mandar' } });
    await chat.field('Pregunte lo que quiera...').fill('Dr. Okafor');
    await chat.button('Mandar').click();
    await expect(page.getByRole('img', { name: /^Calificación: 4,9 de 5/ })).toBeVisible();
    await chat.expectAccessible();

    await page.evaluate(() => window.update({ locale: 'ar' }));
    await expect(chat.log).toHaveCSS('direction', 'rtl');
    const [send, composer] = [
      await chat.button('Mandar').boundingBox(),
      await chat.field('اسأل عن أي شيء...').boundingBox(),
    ];
    expect(send.x).toBeLessThan(composer.x);
  });

  test("any theme's colours stay readable", async ({ chat, page }) => {
    await chat.open();
    await chat.ask('Dr. Okafor');
    await chat.ask('Sign me in');
    for (const color of ['#ffe600', '#000', '#fff']) {
      await page.evaluate((color) => {
        for (const name of ['primary', 'secondary', 'accent'])
          document.body.style.setProperty(`--sunroom-${name}`, color);
      }, color);
      await chat.expectAccessible();
    }
  });
});
