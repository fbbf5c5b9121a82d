import { richContent } from './rich-content.js';
import * as richParts from './rich-parts.js';

/** Puts `richContent` in the caller's own bundle, so that nothing waits for it. */
export function provideRichContent(): void {
  if (!richContent.getState().module) richContent.provide(richParts);
}
