import { artifact } from './support/agent.ts';
import { expect, newUser, test } from './support/fixtures.ts';

const scriptTag = (world, attributes = '') =>
  `<script ${attributes} src="${world.link.url}/sunroom.js"></script>`;

function tag({ config }, attributes = '') {
  return `<sunroom-chat websocket-url="${config.websocketUrl}" partner-identifier="${config.partnerIdentifier}"
    public-key="${config.publicKey}" ${attributes}></sunroom-chat>`;
}

test('one tag in plain HTML, with the script loaded twice, fills its parent', async ({
  chat,
  page,
  world,
}) => {
  const head = scriptTag(world) + scriptTag(world, 'type="module"');
  await chat.open({}, { head, body: tag(world, 'header-title="Alder Clinic"') });
  await chat.ask('Dr. Okafor');
  const region = page.getByRole('region', { name: 'Alder Clinic' });
  expect(await region.boundingBox()).toEqual(await page.locator('#app').boundingBox());
  await expect(page.getByRole('article')).toHaveCSS('border-radius', '14px');
  expect(chat.sockets).toHaveLength(1);
});

for (const kind of ['defer', 'type="module"']) {
  test(`a ${kind} script fetches Spanish and phone data only when needed`, async ({
    chat,
    page,
    world,
  }) => {
    const fetched = [];
    page.on('request', (request) =>
      fetched.push(...(request.url().match(/(?<=sunroom-)(?!rich-parts)[\w-]+(?=-\w+\.js)/) ?? [])),
    );
    await chat.open({}, { head: scriptTag(world, kind), body: tag(world), lang: 'es' });
    await chat.button('Iniciar sesión').click();
    expect(fetched).toEqual(['spanish']);
    await chat.button('Usar el teléfono').click();
    await chat.field('Número de teléfono').fill('12');
    await chat.button('Recibir código').click();
    await expect(page.getByRole('alert')).toContainText('código de área');
    expect(fetched).toEqual(['spanish', 'phone-numbers']);
  });
}

test('attached first and configured later, it waits and then connects once', async ({
  chat,
  page,
  world,
}) => {
  const user = newUser();
  await chat.open(
    {},
    { head: scriptTag(world), body: '<sunroom-chat auth-type="tokenExchange"></sunroom-chat>' },
  );
  for (const [name, value] of Object.entries(world.config)) {
    await page
      .locator('sunroom-chat')
      .evaluate((element, [name, value]) => (element[name] = value), [name, value]);
    await chat.frames();
  }
  expect(chat.sockets).toHaveLength(0);
  await page.locator('sunroom-chat').evaluate((element, user) => {
    element.idTokenProvider = async () => (await fetch(`/token?user=${user}`)).text();
  }, user);
  await expect(page.getByText(`Signed in as ${user}`)).toBeVisible();
  expect(chat.sockets).toHaveLength(1);
});

test('properties set before it is defined are kept', async ({ chat, page, world }) => {
  await chat.open({}, { head: '', body: '<sunroom-chat></sunroom-chat>' });
  await page.locator('sunroom-chat').evaluate(async (element, config) => {
    Object.assign(element, config, { context: () => ({ page: 'billing' }) });
    await import('/library.js');
  }, world.config);
  await chat.ask('Hello');
  expect(world.puppet.turns[0].context).toEqual({ page: 'billing' });
});

test('moving it keeps the conversation, and removing it closes the socket', async ({
  chat,
  page,
}) => {
  await chat.open();
  const reply = await chat.begin('Hello');
  reply.write('Before ');
  await expect(chat.reply).toContainText('Before');
  await chat.composer.fill('A draft');
  await page.locator('sunroom-chat').evaluate((element) => element.parentNode.replaceWith(element));
  reply.end('and after');
  await expect(chat.reply).toHaveText('Before and after');
  await expect(chat.composer).toHaveValue('A draft');
  expect(chat.sockets).toHaveLength(1);

  const element = await page.locator('sunroom-chat').elementHandle();
  await element.evaluate((element) => element.remove());
  await expect.poll(() => chat.sockets[0].isClosed()).toBe(true);
  await element.evaluate((element) => document.querySelector('main').append(element));
  await expect(chat.reply).toHaveText('Before and after');
});

test('a list attribute takes plain words, and null stands for a default', async ({
  chat,
  page,
  world,
}) => {
  await chat.open(
    {},
    { head: scriptTag(world), body: tag(world, 'auth-methods="sms, email" placeholder="Hi"') },
  );
  await page.locator('sunroom-chat').evaluate((element) => {
    element.removeAttribute('placeholder');
    Object.assign(element, {
      concierge: null,
      imageHosts: null,
      cards: null,
      defaultCountry: null,
    });
  });
  await chat.ask('Sign me in');
  await expect(chat.field('Phone number')).toBeVisible();
});

test('a bad address is reported, and named', async ({ chat, page, pageErrors }) => {
  await chat.open({ websocketUrl: 'ftp://127.0.0.1' });
  await expect(page.getByRole('alert')).toContainText('not available');
  expect(pageErrors.splice(0)).toEqual([expect.stringContaining('websocketUrl')]);
});

test("the client's events bubble out, and a card brings its own styles", async ({ chat, page }) => {
  await chat.open();
  await page.evaluate(() => {
    window.seen = [];
    for (const name of ['conversation-created', 'artifact', 'streaming-done']) {
      document.addEventListener(`sunroom-${name}`, ({ type }) => window.seen.push(type));
    }
  });
  await chat.ask('Hello', artifact('slot', { time: '9:30' }));
  await expect(chat.reply.getByText('open', { exact: true })).toHaveCSS('font-style', 'italic');
  expect(await page.evaluate(() => window.seen)).toEqual([
    'sunroom-conversation-created',
    'sunroom-artifact',
    'sunroom-streaming-done',
  ]);
});

test('<sunroom-card> draws an artifact alone, and hands its action to the page', async ({
  chat,
  page,
  world,
}) => {
  await chat.open({}, { head: scriptTag(world), body: '<sunroom-card></sunroom-card>' });
  await page.locator('sunroom-card').evaluate((card) => {
    const content = { npi: '1', first_name: 'Ada' };
    card.artifact = {
      id: 'm#0',
      type: 'artifact',
      status: 'complete',
      itemType: 'doctor_profile',
      content,
    };
    card.addEventListener('sunroom-send-action', ({ detail }) => (window.action = detail));
  });
  await chat.button('Ask about Ada').click();
  expect(await page.evaluate(() => window.action)).toEqual({
    artifactId: 'm#0',
    name: 'ask',
    data: { npi: '1', name: 'Ada' },
    label: 'Tell me more about Ada',
  });
});

test('in Vue, equal inline objects disturb nothing', async ({ chat, page, world }) => {
  await chat.open({}, { head: world.site.tagsOf('vue') });
  await chat.ask('First');
  await chat.composer.fill('A draft');
  for (let render = 0; render < 3; render++) await page.evaluate(() => window.renderAgain());

  await expect(page.getByText('3 renders, 1 replies')).toBeVisible();
  await expect(chat.composer).toBeFocused();
  await expect(chat.composer).toHaveValue('A draft');
  await chat.button('Go').click();
  await expect(chat.replies).toHaveCount(2);
  expect(world.puppet.turns[1].context).toEqual({ renders: 3 });
  expect(chat.sockets).toHaveLength(1);
});

test('a host with its own Lit shares a client through the controller', async ({
  chat,
  page,
  world,
}) => {
  await chat.open({}, { head: scriptTag(world) + world.site.tagsOf('own-lit') });
  await chat.ask('Hello');
  await expect(page.getByText('2 messages')).toBeVisible();
});

test('the checks of every test can fail', async ({ chat, page }) => {
  await chat.open();
  await page.locator('h1').evaluate((heading) => {
    heading.setAttribute('style', 'color: red');
    heading.append(document.createElement('button'));
  });
  await expect.poll(() => chat.offences.splice(0)).toEqual(['style-src-attr: inline']);
  await expect(chat.expectAccessible()).rejects.toThrow('axe');
});
