import type { SunroomChat } from './elements/chat.js';
import { SunroomLauncher } from './launcher/element.js';

export { SunroomLauncher };

declare global {
  interface HTMLElementTagNameMap {
    'sunroom-chat': SunroomChat;
    'sunroom-launcher': SunroomLauncher;
  }
}

if (typeof document !== 'undefined') SunroomLauncher.define();
