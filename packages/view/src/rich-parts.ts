// Carries the markdown parser and the cards, so the chats import it only with `import()`.
export { cardNode } from './cards/card.js';
export { drawMarkdownIn } from './markdown/draw.js';
export { createMarkdown } from './markdown/markdown.js';
