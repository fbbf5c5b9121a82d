import { importAfresh } from '@sunroom/view';

/** Defines `<sunroom-chat>`. The script-tag build fetches `sunroom.js` in this file's place. */
export async function loadChat(): Promise<void> {
  const { defineElements } = await importAfresh(() => import('../elements/define.js'));
  defineElements();
}
