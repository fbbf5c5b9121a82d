// What a user of the installed packages does, given a way to load one by its short name.
module.exports = async function job(load) {
  const { createClient, SunroomError } = await load('core');
  const { demoSettings, startGateway } = await load('server');
  const { createTestIssuer } = await load('testing');
  const { MessageContent, SunroomProvider } = await load('react');
  const { createSunnyChat } = await load('lit');
  const { SunroomDesk } = await load('desk');
  const { createElement } = await import('react');
  const { renderToStaticMarkup } = await import('react-dom/server');

  const issuer = await createTestIssuer();
  const demo = demoSettings({ paceMs: 0 });
  const gateway = await startGateway({
    ...demo,
    port: 0,
    // Its own, or the visit would be booked already by the run before.
    dataDir: `data-${process.pid}`,
    partners: [{ ...demo.partners[0], identity: issuer.identity }],
  });
  const client = createClient({
    websocketUrl: gateway.url,
    partnerIdentifier: 'demo',
    publicKey: 'pk-demo',
    idTokenProvider: () => issuer.sign('ana'),
  });

  const search = await client.ask('I need a dermatologist');
  const booking = await client.ask('Book it', { onApproval: () => true });
  const messages = search.turn.messages.map((message) =>
    createElement(MessageContent, { message, key: message.id }),
  );
  const result = {
    cards: [search, booking].flatMap(({ turn }) => turn.artifacts.map((card) => card.itemType)),
    html: renderToStaticMarkup(createElement(SunroomProvider, { client }, messages)),
    script: await (await fetch(`${gateway.url}/sunroom.js`)).text(),
    desk: [typeof SunroomDesk, await (await fetch(`${gateway.url}/sunroom-desk.js`)).text()],
    sharesOneCore: thrownBy(() => createSunnyChat({})) instanceof SunroomError,
  };

  client.destroy();
  await gateway.close();
  console.log(JSON.stringify(result));
};

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}
