// The entry for Node and CommonJS, where nothing is saved by waiting and tests expect no wait.
import { richContent } from './rich-content.js';
import * as richParts from './rich-parts.js';

export * from './index.js';

richContent.provide(richParts);
