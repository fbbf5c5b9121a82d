/** @jest-environment jsdom */
const { Chat, SunroomProvider } = require('@sunroom/react');
const { artifact, createTestClient } = require('@sunroom/testing');
const { configure, fireEvent, render, screen } = require('@testing-library/react');
const { createElement } = require('react');

configure({ asyncUtilTimeout: 20_000 });

test('<Chat> signs in, and draws all that it loads on demand', async () => {
  const { client, server } = createTestClient({ idTokenProvider: () => 'añá', userKey: 'añá' });
  const doctor = artifact('doctor_profile', { first_name: 'Ada', last_name: 'Okafor' });
  server.queueReply(`Vea a **esta doctora**: ${doctor}`);
  const { unmount } = render(
    createElement(SunroomProvider, { client }, createElement(Chat, { locale: 'es' })),
  );

  const send = await screen.findByRole('button', { name: 'Enviar' });
  fireEvent.input(screen.getByRole('textbox'), { target: { value: 'Un médico' } });
  fireEvent.click(send);

  await screen.findByText('esta doctora', { selector: 'strong' });
  await screen.findByRole('article', { name: /Ada Okafor/ });
  expect(server.messages).toMatchObject([{ text: 'Un médico', userId: 'añá' }]);
  unmount();
  client.destroy();
}, 60_000);
