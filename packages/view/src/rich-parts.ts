// Not part of the first load, so the chats import it, and the files named here, only with `import()`.
export { cardNode } from './cards/card.js';
export { dictateIntoDraft } from './chat/dictation.js';
export { describeOutcome } from './chat/outcomes.js';
export { progressNode } from './chat/progress.js';
export { richCommands } from './chat/rich-commands.js';
export { searchConversations } from './chat/search.js';
export { watchUnread } from './chat/unread.js';
export { approvalForm } from './forms/approval.js';
export { drawMarkdownIn } from './markdown/draw.js';
export { createMarkdown } from './markdown/markdown.js';
export { editorPart } from './parts/editor.js';
export { entryEditorPart, entryToolsPart, searchPart } from './parts/list-tools.js';
export { messageToolParts } from './parts/message-tools.js';
export { sourcesPart } from './parts/sources.js';
export { workPart } from './parts/work.js';
export { richStyles } from './styles/rich.js';
export { richEnglish } from './wording/rich-english.js';
