import { useContext, type ReactElement } from 'react';
import { MarkdownBlocks, type MarkdownText } from '../content/markdown-blocks.js';
import { ExtrasContext, useChatScope } from './context.js';

/** Markdown whose links within the site go to the chat's `onNavigate`. */
export function ChatMarkdown(props: MarkdownText): ReactElement {
  const { module } = useChatScope().rich;
  return (
    <MarkdownBlocks {...props} rich={module} onNavigate={useContext(ExtrasContext).onNavigate} />
  );
}
