import type { SunroomChat } from '@sunroom/lit';
import type { SunroomLauncher } from '@sunroom/lit/launcher';

type ChatElement = SunroomChat | SunroomLauncher;

/** The chat's element and its dialog, while that covers the page. */
export function findOpenChat(): { chat: ChatElement; dialog: Element } | undefined {
  const chat = document.querySelector<ChatElement>('sunroom-launcher, sunroom-chat');
  const dialog = chat?.shadowRoot?.querySelector('dialog:modal');
  return chat && dialog ? { chat, dialog } : undefined;
}
