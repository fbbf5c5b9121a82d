// The entry for Node and CommonJS, where nothing is saved by waiting and tests expect no wait.
import { provideRichContent } from './provide-rich-content.js';

export * from './index.js';

provideRichContent();
