import { richContent } from '../rich-content.js';
import { plainEnglish } from './plain-english.js';
import { buildWording, type Wording, type WordingSettings } from './wording.js';

/** `createWording` for a first load. The English of rich content comes with that content. */
export function createLazyWording(settings: WordingSettings = {}): Wording {
  return buildWording(settings, plainEnglish, () => richContent.getState().module?.richEnglish);
}
