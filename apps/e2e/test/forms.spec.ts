import { artifact } from './support/agent.ts';
import { expect, forEachUi, test } from './support/fixtures.ts';

const checkIn = artifact('form', {
  title: 'Before your visit',
  description: 'Your care team reads this first.',
  schema: {
    properties: {
      name: { type: 'string', title: 'Preferred name' },
      since: { type: 'string', format: 'date', title: 'When did it start?' },
      pain: {
        type: 'integer',
        title: 'Pain',
        description: 'From 0 to 10',
        minimum: 0,
        maximum: 10,
      },
      side: { title: 'Which knee?', enum: ['left', 'right'], enumNames: ['Left', 'Right'] },
      clinic: { enum: ['Downtown', 'Eastside'], default: 'Eastside' },
      signs: { type: 'array', items: { enum: ['Swelling', 'Fever', '<b>Rash</b>'] } },
      notes: { type: 'string', maxLength: 500 },
      agrees: { type: 'boolean', const: true, title: 'Share this with my care team' },
    },
    required: ['name', 'since', 'pain', 'side'],
  },
});

forEachUi(() => {
  test('a form is checked, sent, and shown as sent after a reload', async ({
    chat,
    page,
    world,
  }) => {
    await chat.open();
    const reply = await chat.begin('My knee hurts');
    reply.write(checkIn);
    const form = page.getByRole('article', { name: 'Before your visit' });
    await form.getByLabel('Preferred name').fill('Ada');
    await form.getByLabel('Pain').fill('11');
    reply.end('Take your time.');
    await expect(chat.button('Retry')).toBeVisible();
    await expect(form.getByLabel('Pain')).toBeFocused();

    await chat.button('Submit').click();
    await expect(form.getByLabel('When did it start?')).toBeFocused();
    await expect(form.getByLabel('Pain')).toHaveAccessibleDescription(
      'From 0 to 10 Enter 10 or less.',
    );
    await chat.expectAccessible();
    await chat.update({ locale: 'es' });
    await expect(form).toContainText('Escriba 10 o menos.');
    await chat.update({ locale: 'en' });

    await form.getByLabel('When did it start?').fill('2024-03-01');
    for (const label of ['Left', 'Fever', '<b>Rash</b>', 'Share this'])
      await form.getByLabel(label).check();
    world.puppet.nextReply().end('Thank you.');
    await form.getByLabel('Pain').fill('0');
    await form.getByLabel('Pain').press('Enter');
    await expect(chat.reply).toContainText('Thank you.');
    await expect(form.getByText('Submitted')).toBeFocused();
    expect(world.puppet.turns.at(-1).action.data).toEqual({
      name: 'Ada',
      since: '2024-03-01',
      pain: 0,
      side: 'left',
      clinic: 'Eastside',
      signs: ['Fever', '<b>Rash</b>'],
      agrees: true,
    });

    await page.reload();
    await expect(form.getByRole('definition')).toHaveText([
      'Ada',
      'March 1, 2024',
      '0',
      'Left',
      'Eastside',
      'Fever, <b>Rash</b>',
      '—',
      'Yes',
    ]);
  });
});
