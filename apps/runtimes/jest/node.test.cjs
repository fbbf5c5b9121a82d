const { createClient } = require('@sunroom/core');
const { createTestClient, createTestIssuer } = require('@sunroom/testing');

test.each(['websocket', 'http'])(
  'a client signs in and chats with a real gateway over %s',
  async (connectWith) => {
    const { token, ...config } = JSON.parse(process.env.GATEWAY);
    const client = createClient({ ...config, connectWith, idTokenProvider: () => token });
    const reply = await client.ask('I need a dermatologist');
    expect(reply.turn.artifacts[0].itemType).toBe('provider_search_results');
    expect(client.getSnapshot().auth.user.email).toBe('jest@example.com');
    client.destroy();
  },
  60_000,
);

test("the scripted server reads the test issuer's token", async () => {
  const issuer = await createTestIssuer();
  const { client, server } = createTestClient({ idTokenProvider: () => issuer.sign('ana') });
  await client.ask('Hello');
  expect(server.messages[0].userId).toBe('ana');
  client.destroy();
}, 60_000);
