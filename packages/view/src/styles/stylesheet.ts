import { plainStyles } from './plain.js';
import { richStyles } from './rich.js';

/** For a page or a shadow root. It styles nothing outside an element of class `sunroom`. */
export const stylesheet = plainStyles + richStyles;
