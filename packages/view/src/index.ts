export { abilitiesOf } from './abilities.js';
export { cardNode } from './cards/card.js';
export { brokenCardNode, cutOffCardNode, plainCardNode, skeletonCardNode } from './cards/plain.js';
export {
  chooseCard,
  describeCardClick,
  type ActionState,
  type CardClick,
  type CardContext,
  type CardProps,
  type CustomCard,
} from './cards/custom.js';
export { callTitle } from './cards/fields.js';
export { approvalNodes } from './chat/approvals.js';
export { blocksOf, piecesOf, type Block, type Piece, type Work } from './chat/blocks.js';
export type { Edit } from './chat/edits.js';
export { describeFileLimits, fileLimits, type FileLimits } from './chat/files.js';
export { describeUser, introNode, userNode } from './chat/greeting.js';
export { handleKey } from './chat/keys.js';
export { describeOutcome } from './chat/outcomes.js';
export { describeHandOver } from './chat/people.js';
export { progressNode } from './chat/progress.js';
export type { Dictate, DictationRequest } from './chat/recognition.js';
export { actionStates, describeStatus, isAwaitingAnswer, type Row } from './chat/rows.js';
export { followScroll, type ScrollFollower } from './chat/scroll.js';
export {
  readSuggestion,
  type ChatSettings,
  type Concierge,
  type Suggestion,
} from './chat/settings.js';
export { describeNotice, type ChatState } from './chat/state.js';
export { conversationDate, conversationTitle } from './chat/titles.js';
export {
  focusWhenDrawn,
  type ChatView,
  type ChatViewOptions,
  type ElementRef,
} from './chat/view.js';
export { createLazyChatView } from './chat/lazy-view.js';
export { createChatView } from './chat/whole-view.js';
export { subscribeByFrame } from './frames.js';
export { icon, type IconName } from './icons.js';
export { asWrittenNode, layOutTyped } from './markdown/direction.js';
export { drawMarkdownIn, type MarkdownDrawOptions } from './markdown/draw.js';
export { createMarkdown, type Markdown, type MarkdownOptions } from './markdown/markdown.js';
export type { ViewElement, ViewNode } from './nodes.js';
export { trackFailures, type FailureTracker } from './observer/failures.js';
export { createChatObserver, type ChatCommands, type ChatObserver } from './observer/observer.js';
export { activeMessages, type ChatResult, type ChatStatus } from './observer/result.js';
export { importAfresh } from './on-demand/import-afresh.js';
export { onDemand } from './on-demand/on-demand.js';
export type { Loaded, OnDemand } from './on-demand/on-demand.js';
export { richContent, type RichContent } from './rich-content.js';
export { richDisplay, type RichDisplay } from './rich-display.js';
export { plainIcon } from './plain-icons.js';
export { ifSupported } from './optional.js';
export { followTools, liveTool, type PageToolSet } from './page-tools.js';
export { keepOutOfFormHistory, ownerKey } from './owner.js';
export { patch, type Drawn } from './patch.js';
export * from './parts/index.js';
export type { Platform } from './platform.js';
export { sameFields } from './same-fields.js';
export * from './sign-in/index.js';
export { speak } from './speak.js';
export { plainStyles } from './styles/plain.js';
export { stylesheet } from './styles/stylesheet.js';
export type { StringKey, Strings } from './wording/english.js';
export { createLazyWording } from './wording/lazy-wording.js';
export { createWording } from './wording/whole-wording.js';
export { signInWords, type SignInWords } from './wording/sign-in.js';
export {
  loadLanguage,
  shareLocale,
  type Wording,
  type WordingSettings,
} from './wording/wording.js';
export { clientIdentity, ownClient, type OwnedClient } from './owned-client.js';
