export { Chat, type ChatProps } from './chat/chat.js';
export { ChatComposer } from './chat/composer.js';
export { ChatHeader, ChatProgress } from './chat/header.js';
export { ChatHistory } from './chat/history.js';
export type { ChatComponentProps, ChatComponents } from './chat/replacements.js';
export { ChatTranscript, type ChatTranscriptProps } from './chat/transcript.js';
export { defineCard, type Card } from './content/define-card.js';
export { Markdown, type MarkdownProps } from './content/markdown.js';
export { MessageContent, type MessageContentProps } from './content/message-content.js';

export {
  SignInProvider,
  useSignInContext,
  type SignInContextValue,
  type SignInProviderProps,
} from './sign-in/context.js';
export { SignInForm, type SignInFormProps } from './sign-in/form.js';
export {
  SignInAuthMethodButtons,
  SignInBackButton,
  SignInDescription,
  SignInFooter,
  SignInImage,
  SignInTitle,
} from './sign-in/parts.js';
export { SignIn, type SignInProps } from './sign-in/sign-in.js';
