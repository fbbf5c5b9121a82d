import '@sunroom/lit/launcher';
import { host } from './host.js';

host((container, options) => {
  const element = container.firstElementChild ?? document.createElement('sunroom-launcher');
  Object.assign(element, options);
  if (!element.isConnected) container.append(element);
});
