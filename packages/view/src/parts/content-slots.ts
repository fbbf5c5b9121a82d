import type { Artifact } from '@sunroom/core';
import type { MarkdownOptions } from '../markdown/markdown.js';

/** What of a message's content the framework draws. */
export interface ContentSlots {
  markdown(text: string, options: MarkdownOptions): unknown;
  card(artifact: Artifact): unknown;
}
