export * from './chat.js';
export * from './composer.js';
export * from './content-slots.js';
export * from './content.js';
export { onSubmit, toolPart } from './controls.js';
export * from './history.js';
export * from './message.js';
export { unreadToolPart } from './people.js';
export {
  renderPart,
  type PartChild,
  type PartProps,
  type PartRenderer,
  type ViewPart,
} from './part.js';
export * from './prompts.js';
export type { PieceName, PieceProps, Replacements } from './replaceable.js';
export type { ChatScope, DisplayScope } from './scope.js';
export * from './sign-in.js';
export * from './transcript.js';
