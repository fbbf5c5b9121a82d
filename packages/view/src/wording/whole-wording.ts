import { english } from './english.js';
import { buildWording, type Wording, type WordingSettings } from './wording.js';

/** Speaks English until `loadLanguage` has finished. */
export function createWording(settings: WordingSettings = {}): Wording {
  return buildWording(settings, english);
}
