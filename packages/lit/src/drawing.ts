// What another element needs to draw messages as the chat does. Importing it defines no tag.
export { cardTemplate, type Card, type CardHost } from './cards.js';
export { drawIcon } from './draw-icon.js';
export { drawMarkdown } from './draw.js';
export { BaseElement, differs, readWords } from './elements/base.js';
export { place } from './place.js';
