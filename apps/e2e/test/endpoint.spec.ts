import { expect, test } from './support/fixtures.ts';

const sse = (...events) => events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('');
const said = (delta) => ({ type: 'TEXT_MESSAGE_CHUNK', messageId: delta, delta });
const responseSchema = {
  type: 'object',
  properties: { day: { type: 'string', title: 'Day' } },
  required: ['day'],
};
const interrupts = [{ id: 'i', reason: 'input_required', message: 'Which day?', responseSchema }];

test('the tag takes an AG-UI endpoint by attributes alone', async ({ chat, page, world }) => {
  const runs = [
    sse(said('Let us book.'), { type: 'RUN_FINISHED', outcome: { type: 'interrupt', interrupts } }),
    sse(said('Booked.'), { type: 'RUN_FINISHED' }),
    sse(said('Half a')),
    sse(said('Hello.'), { type: 'RUN_FINISHED' }),
  ];
  const sent = [];
  await page.route('**/agent', (route) => {
    const body = runs[sent.push(route.request().postDataJSON()) - 1];
    return route.fulfill({ contentType: 'text/event-stream', body });
  });
  const head = `<script src="${world.link.url}/sunroom.js"></script>`;
  const body = `<sunroom-chat endpoint-url="/agent" endpoint-protocol="ag-ui" user-key="ann"
    endpoint-options='{ "state": { "plan": "gold" } }'></sunroom-chat>`;
  await chat.open({}, { head, body });
  await chat.send('Book a visit');
  await page.getByLabel('Day').last().fill('Friday');
  await page.getByLabel('Day').last().press('Enter');
  await expect(chat.reply).toContainText('Booked.');
  expect(sent[1]).toMatchObject({
    state: { plan: 'gold' },
    resume: [{ payload: { day: 'Friday' } }],
  });

  await chat.send('And then?');
  const element = page.locator('sunroom-chat');
  const lastStatus = ({ client }) => client.getSnapshot().conversations[0].messages.at(-1).status;
  await expect.poll(() => element.evaluate(lastStatus)).toBe('interrupted');

  await element.evaluate((tag) => tag.setAttribute('user-key', 'bob'));
  await expect(page.getByRole('log')).not.toContainText('Book');
  await chat.send('Hi');
  await expect(chat.reply).toContainText('Hello.');
  expect(sent[3].messages).toMatchObject([{ content: 'Hi' }]);
  expect(chat.sockets).toHaveLength(0);
});
