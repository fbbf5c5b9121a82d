import { plainEnglish, type PlainStrings } from './plain-english.js';
import type { PluralForms } from './plural-forms.js';
import { richEnglish, type RichStrings } from './rich-english.js';

/** Every word that the UI shows or speaks. `{name}` stands for a value. */
export const english = { ...plainEnglish, ...richEnglish };

export type Strings = PlainStrings & RichStrings & PluralForms;
export type StringKey = keyof PlainStrings | keyof RichStrings;
