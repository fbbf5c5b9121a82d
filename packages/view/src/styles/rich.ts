import { editor } from './editor.js';
import { forms } from './forms.js';
import { listings } from './listings.js';
import { markdown } from './markdown.js';
import { progress } from './progress.js';
import { sources } from './sources.js';
import { work } from './work.js';

/** The rules that only rich content needs. They follow `plainStyles`. */
export const richStyles = [editor, progress, markdown, work, sources, listings, forms].join('');
