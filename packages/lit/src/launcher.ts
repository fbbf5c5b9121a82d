import { SunroomLauncher } from './launcher/element.js';

export { SunroomLauncher };

declare global {
  interface HTMLElementTagNameMap {
    'sunroom-launcher': SunroomLauncher;
  }
}

if (typeof document !== 'undefined') SunroomLauncher.define();
