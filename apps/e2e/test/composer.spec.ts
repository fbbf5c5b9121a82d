import { expect, forEachUi, test } from './support/fixtures.ts';

/** Raises a paste or a drag that carries one file. */
function transfer(target, type, name) {
  return target.evaluate(
    (element, [type, name]) => {
      const data = new DataTransfer();
      data.items.add(new File(['abc'], name));
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      element.dispatchEvent(new (type === 'paste' ? ClipboardEvent : DragEvent)(type, init));
    },
    [type, name],
  );
}

forEachUi(() => {
  test('Enter sends, but not with Shift, nor when it ends a composition', async ({
    chat,
    page,
    world,
  }) => {
    await chat.open();
    await chat.composer.press('Enter');
    await page.keyboard.type('one');
    await page.keyboard.press('Shift+Enter');
    await page.keyboard.type('**two**');
    await chat.composer.dispatchEvent('keydown', { key: 'Enter', isComposing: true });
    await chat.composer.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
    await expect(chat.composer).toHaveValue('one\n**two**');

    await page.keyboard.press('Enter');
    await expect(chat.composer).toHaveValue('');
    await expect(chat.reply).toBeVisible();
    await expect(chat.questions).toHaveText(['one **two**']);
    expect(world.puppet.turns.map(({ text }) => text)).toEqual(['one\n**two**']);
  });

  test('files come by button, paste and drop, within stated limits', async ({
    chat,
    page,
    world,
  }) => {
    await chat.open({ fileLimits: { maxFiles: 4, maxFileBytes: 2 ** 20 } });
    await expect(chat.button('Attach files')).toHaveAccessibleDescription(
      /^Up to 4 files, 1 MB each/,
    );
    await chat.attach({
      'résumé.txt': 'héllo',
      'scan.png': 'x'.repeat(2 ** 20 + 1),
      'wrong.txt': 'x',
    });
    await expect(page.getByRole('alert')).toContainText(
      'scan.png was not attached. A file can be up to 1 MB.',
    );
    await chat.expectAccessible();
    await chat.button('Remove wrong.txt').click();

    await transfer(chat.composer, 'paste', 'pasted.txt');
    await transfer(chat.log, 'dragover', 'dropped.txt');
    await chat.expectAccessible();
    await transfer(chat.log, 'drop', 'dropped.txt');
    await chat.button('Send').click();

    await expect(chat.reply).toContainText('résumé.txt (6 bytes)');
    await expect(chat.questions.getByRole('listitem')).toHaveText([
      'résumé.txt',
      'pasted.txt',
      'dropped.txt',
    ]);
    await expect(page.getByRole('button', { name: /^Remove/ })).toHaveCount(0);
    expect(Buffer.from(world.puppet.turns[0].files[0].content, 'base64').toString()).toBe('héllo');
  });

  test('a message that is refused keeps its text', async ({ chat, page }) => {
    await chat.open({ publicKey: 'pk-wrong' });
    await chat.send('Do not lose this');
    await expect(chat.questions).toContainText(['Do not lose this']);
    await expect(chat.questions).toContainText(['Not sent']);
    await expect(page.getByRole('status').filter({ has: chat.button('Try now') })).toContainText(
      'not available',
    );
    await expect(chat.button('Retry')).toBeVisible();
    await chat.expectAccessible();
  });
});

forEachUi(() => {
  test('it has a microphone only when asked to, and dictates into the draft', async ({
    chat,
    page,
  }) => {
    await chat.open();
    await chat.composer.fill('Note:');
    await expect(chat.button('Dictate')).toHaveCount(0);
    await page.evaluate(() =>
      window.update({
        dictation: ({ signal, onText }) =>
          new Promise((resolve) => {
            onText('my knee');
            signal.addEventListener('abort', () => resolve('my knee hurts'));
          }),
      }),
    );
    await chat.button('Dictate').click();
    await expect(chat.composer).toHaveValue('Note: my knee');
    await chat.button('Stop dictating').click();
    await expect(chat.composer).toHaveValue('Note: my knee hurts');
  });
});
