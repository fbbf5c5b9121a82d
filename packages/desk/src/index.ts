import { SunroomDesk, type DeskCounts } from './element.js';

export { SunroomDesk, type DeskCounts };
export type { DeskStrings } from './ui/strings.js';
export type { StaffTokenProvider } from './wire/tokens.js';

declare global {
  interface HTMLElementTagNameMap {
    'sunroom-desk': SunroomDesk;
  }
  interface GlobalEventHandlersEventMap {
    'sunroom-desk-counts': CustomEvent<DeskCounts>;
  }
}

// The first copy of the library in a page wins. On a server there is nothing to define.
if (typeof document !== 'undefined' && !customElements.get('sunroom-desk')) {
  customElements.define('sunroom-desk', SunroomDesk);
}
