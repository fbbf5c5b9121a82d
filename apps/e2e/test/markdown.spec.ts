import { artifact } from './support/agent.ts';
import { expect, forEachUi, test } from './support/fixtures.ts';

const BMI = String.raw`\( \frac{70}{1.75^2} \)`;
const DOSE = String.raw`\[ 15 \, \text{mg} \times 5% = x \]`;
const FORMULA_LIBRARY = /typeset/;

/** Does what Chrome's translator does to each text, and "translates" it into capitals. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (!text.data.trim() || text.parentElement.closest('font, [translate=no]')) continue;
    const font = document.createElement('font');
    font.append(text.data.toUpperCase());
    text.replaceWith(font);
  }
}

/** Where each of `words` starts on the screen, from the left. */
function leftsOf(root, words) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const lefts = [];
  while (walker.nextNode()) {
    for (const [index, word] of words.entries()) {
      const start = walker.currentNode.data.indexOf(word);
      if (start < 0) continue;
      const range = new Range();
      range.setStart(walker.currentNode, start);
      range.setEnd(walker.currentNode, start + word.length);
      lefts[index] = range.getBoundingClientRect().left;
    }
  }
  return lefts;
}

async function expectLeftToRight(locator, words) {
  const lefts = await locator.evaluate(leftsOf, words);
  expect(lefts.filter(Number.isFinite)).toHaveLength(words.length);
  expect(lefts, words.join(' ')).toEqual(lefts.toSorted((a, b) => a - b));
}

test('the script tag fetches the formula library from the gateway', async ({
  chat,
  page,
  world,
}) => {
  await chat.open({}, { head: `<script src="${world.link.url}/sunroom.js"></script>` });
  await page.evaluate((config) => {
    document
      .querySelector('#app')
      .append(Object.assign(document.createElement('sunroom-chat'), config));
  }, world.config);
  const fetched = page.waitForRequest(`${world.link.url}/sunroom-typeset-*.js`);
  await chat.ask('Hello', BMI);
  await fetched;
  await expect(chat.reply.locator('math mfrac')).toBeVisible();
});

forEachUi(() => {
  test('formulas are set by a library that only they fetch', async ({ chat, page }) => {
    const fetched = [];
    page.on('request', (request) => FORMULA_LIBRARY.test(request.url()) && fetched.push(request));
    await chat.open();
    await chat.ask('Price?', 'It is $40, or $55 with a scan.');
    await expect(chat.reply).toContainText('It is $40, or $55 with a scan.');
    expect(fetched).toEqual([]);

    const refused = [
      String.raw`\( \nonsense{1} \)`,
      String.raw`\( \href{https://a.example}{x} \)`,
      String.raw`\( \def\a{x}\a \)`,
    ];
    await chat.ask('BMI?', [`It is ${BMI}.`, DOSE, ...refused].join('\n\n'));
    await expect(chat.reply.locator('mfrac')).toHaveText('701.752');
    await expect(chat.reply.locator('math[display=block]')).toHaveText('15mg×5%=x');
    for (const source of refused) await expect(chat.reply.getByText(source)).toBeVisible();
    await chat.expectAccessible();
  });

  test('a formula stays as typed if the library cannot be fetched', async ({ chat, page }) => {
    await page.route(FORMULA_LIBRARY, (route) => route.abort());
    await chat.open();
    const failed = page.waitForEvent('requestfailed');
    await chat.ask('Dose?', DOSE);
    await failed;
    await expect(chat.reply.getByText(DOSE)).toBeVisible();
  });

  test('a cell breaks at <br>, and CJK punctuation bounds bold', async ({ chat }) => {
    await chat.open();
    await chat.ask('When?', '| Hours |\n|-|\n| 9-12<br>2-5 <i>x</i> |\n\n**用法：**每日两次。');
    expect(await chat.reply.getByRole('cell').innerText()).toBe('9-12\n2-5 <i>x</i>');
    await expect(chat.reply.getByRole('strong')).toHaveText('用法：');
  });

  test('a footnote is reached from its own reply, by keyboard', async ({ chat, page }) => {
    await chat.open();
    await chat.ask('One', 'Earlier[^1]\n\n[^1]: Old booklet');
    await chat.ask('Two', 'A referral is needed[^1].\n\n[^1]: Plan booklet');
    const address = page.url();
    await chat.reply.getByRole('link', { name: '[1]' }).press('Enter');
    await expect(chat.reply.getByText('[1] Plan booklet')).toBeFocused();
    expect(page.url()).toBe(address);
    await chat.expectAccessible();
  });

  test('a link within the site opens in place, unless the router takes it', async ({
    chat,
    page,
    world,
  }) => {
    await chat.open();
    await chat.ask('How?', 'See [the guide](/elsewhere?on=fasting).');
    const link = chat.reply.getByRole('link', { name: 'the guide' });
    const address = page.url();
    await page.evaluate(() => {
      window.routed = [];
      const route = (href) => !window.hasNoRoute && window.routed.push(href);
      window.update({ onNavigate: route });
      addEventListener(
        'sunroom-navigate',
        (event) => route(event.detail.href) && event.preventDefault(),
      );
    });
    await link.click();
    await link.press('Enter');
    await Promise.all([
      page.context().waitForEvent('page'),
      link.click({ modifiers: ['ControlOrMeta'] }),
    ]);
    expect(await page.evaluate(() => window.routed)).toEqual(
      Array(2).fill('/elsewhere?on=fasting'),
    );
    expect(page.url()).toBe(address);

    await page.evaluate(() => (window.hasNoRoute = true));
    await link.click();
    await expect(page).toHaveURL(`${world.site.url}/elsewhere?on=fasting`);
  });

  test('a stopped reply shows no open marks, after a reload too', async ({ chat, page }) => {
    await chat.open();
    const reply = await chat.begin('Hello');
    reply.write('Take **one tab');
    await expect(chat.reply.getByRole('strong')).toHaveText('one tab');
    await chat.button('Stop').click();
    await expect(chat.button('Retry')).toBeVisible();
    await expect(chat.reply.locator('p')).toHaveText('Take one tab');
    await page.reload();
    await expect(chat.reply.locator('p')).toHaveText('Take one tab');
  });

  for (const dir of ['ltr', 'rtl']) {
    test(`each block has its own direction on a page that is ${dir}`, async ({ chat }) => {
      await chat.open({}, { dir });
      const blocks = [
        'اتصل بنا على 202-555-0143',
        'Metformin هو دواء',
        '| يوم | وقت |\n|-|-|',
        'Call now!',
      ];
      await chat.ask('رقمي 303-444-0199', blocks.join('\n\n'));
      await expectLeftToRight(chat.questions, ['303', '444', '0199', 'رقمي']);
      await expectLeftToRight(chat.reply, ['202', '555', '0143', 'اتصل']);
      await expectLeftToRight(chat.reply, ['دواء', 'Metformin']);
      await expectLeftToRight(chat.reply, ['وقت', 'يوم']);
      await expectLeftToRight(chat.reply, ['Call', '!']);
    });
  }

  test('numbers read in order outside markdown too, and before it has come', async ({
    chat,
    page,
  }) => {
    await page.route(/rich-parts/, (route) => route.abort());
    await chat.open({ inMemory: true });
    await chat.send('رقمي 303-444');
    await page.waitForFunction(() => window.emit);
    await page.evaluate(() => {
      const fields = [{ label: 'Dose', value: 'من 25-50' }];
      window.emit({ type: 'text', text: 'اتصل 202-555' });
      window.emit({ type: 'approval', approval: { id: 'a', name: 'refill', fields } });
    });
    await expect(chat.button('Approve')).toBeVisible();
    await expectLeftToRight(chat.questions, ['303', '444', 'رقمي']);
    await expectLeftToRight(chat.reply, ['202', '555', 'اتصل']);
    await expectLeftToRight(chat.log.getByRole('definition'), ['25', '50', 'من']);
  });

  test('a long block that comes at once is shown whole', async ({ chat }) => {
    const numbers = Array.from({ length: 3000 }, (_, index) => `w${index}`);
    await chat.open();
    await chat.ask('All', `| Word |\n|-|\n${numbers.map((word) => `| ${word} |\n`).join('')}`);
    await expect(chat.log.getByText('w2999')).toBeInViewport();
    expect(await chat.log.locator('td').allTextContents()).toEqual(numbers);
  });

  test('a reply that is translated as it streams ends whole, and can be translated', async ({
    chat,
  }) => {
    await chat.open();
    const reply = await chat.begin('Hello');
    const card = artifact('doctor_profile', {
      first_name: 'Adaeze',
      last_name: 'Okafor',
      specialty: 'Skin',
    });
    const steps = [
      ['Take', 'Take'],
      [' one **tablet', 'tablet'],
      ['**, never with alcohol.\n\nDrug | Dose', 'Dose'],
      ['\n-|-\nAspirin | 5', 'Aspirin'],
      [`0 mg\n\n${card.slice(0, card.indexOf('Okafor') + 2)}`, 'Adaeze'],
      [card.slice(card.indexOf('Okafor') + 2), 'Okafor'],
    ];
    for (const [delta, word] of steps) {
      reply.write(delta);
      await expect(chat.reply).toContainText(word, { ignoreCase: true });
      await chat.reply.evaluate(translate);
    }
    reply.end();
    await expect(chat.button('Retry')).toBeVisible();
    await expect(chat.reply.locator('p').first()).toHaveText(
      'TAKE ONE TABLET, NEVER WITH ALCOHOL.',
    );
    await expect(chat.reply.getByRole('cell')).toHaveText(['ASPIRIN', '50 MG']);
    await expect(chat.reply).toContainText('ADAEZE OKAFOR');
  });

  test('a translation that comes late does not replace newer words', async ({ chat }) => {
    await chat.open();
    const reply = await chat.begin('Hello');
    reply.write('Take');
    const read = await chat.reply.getByText('Take').evaluateHandle((p) => p.firstChild);
    reply.end(' one, never with alcohol.');
    await expect(chat.button('Retry')).toBeVisible();
    await read.evaluate((text) => text.replaceWith('TAKE'));
    await expect(chat.reply).toContainText('Take one, never with alcohol.');
  });

  test('a selection holds in the text that grows', async ({ chat, page }) => {
    await chat.open();
    const reply = await chat.begin('Hello');
    reply.write('Keep this');
    await chat.reply.getByText('Keep this').dblclick({ position: { x: 8, y: 8 } });
    reply.end(' and more.');
    await expect(chat.reply).toContainText('and more.');
    expect(await page.evaluate(() => getSelection().toString().trim())).toBe('Keep');
  });
});
