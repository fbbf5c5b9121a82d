import type { Artifact, Message, Source } from '@sunroom/core';
import { blocksOf, isBroken, sourcesOf, type Block } from '../chat/blocks.js';
import { describeHandOver } from '../chat/people.js';
import { sourceHref, sourceTitleNode } from '../links.js';
import { layOutTyped } from '../markdown/direction.js';
import type { MarkdownOptions } from '../markdown/markdown.js';
import { part, slot, type PartChild, type Slot, type ViewPart } from './part.js';
import { replaceable } from './replaceable.js';
import type { DisplayScope } from './scope.js';
import { approvalRecordPart, reasoningPart, stepsPart } from './work.js';

/** What of a message's content the framework draws. */
export interface ContentSlots {
  markdown(text: string, options: MarkdownOptions): unknown;
  card(artifact: Artifact): unknown;
}

function sourcesPart(scope: DisplayScope, sources: readonly Source[]): ViewPart {
  const entries = sources.map((source) => {
    const entry = part('div', { class: 'sr-source', part: 'source', title: source.snippet }, [
      part('span', 'sr-number', [`${source.number}`]),
      sourceTitleNode(source),
    ]);
    const drawn = replaceable(scope, 'source', entry, () => ({ source, href: sourceHref(source) }));
    return { ...part('li', {}, [drawn]), key: `${source.number}` };
  });
  const props = {
    class: 'sr-sources',
    part: 'sources',
    'aria-label': scope.wording.text('sources'),
  };
  return { ...part('ul', props, [entries]), key: 'sources' };
}

/** A message's text, cards and work in order, and then its sources. */
export function contentPart(
  scope: DisplayScope,
  message: Message,
  slots: ContentSlots,
  {
    imageHosts,
    typedClass = 'sr-bubble',
  }: { imageHosts?: readonly string[]; typedClass?: string } = {},
): PartChild {
  const sources = sourcesOf(message);

  function blockPart(block: Block): ViewPart | Slot {
    switch (block.type) {
      case 'card':
        return slot(slots.card(block.artifact));
      case 'steps':
        return stepsPart(scope, block.steps, isBroken(message));
      case 'approval':
        return approvalRecordPart(scope, block.approval);
      case 'reasoning': {
        const { text, isStreaming } = block;
        return reasoningPart(scope, block, slot(slots.markdown(text, { isStreaming })));
      }
      case 'text': {
        const { text, isStreaming, isCutShort } = block;
        if (message.notice) {
          // The partner's own words may be in another language than the chat.
          const dir = 'text' in message.notice ? 'auto' : undefined;
          const props = { class: 'sr-hand-over', dir, 'data-notice': message.notice.type };
          return part('p', props, [describeHandOver(message.notice, scope.wording)]);
        }
        if (message.role !== 'user')
          return slot(slots.markdown(text, { isStreaming, isCutShort, imageHosts, sources }));
        const { dir, children } = layOutTyped(text);
        return part('p', { class: typedClass, part: 'bubble', dir }, children);
      }
    }
  }

  return [
    ...blocksOf(message).map((block) => ({ ...blockPart(block), key: block.key })),
    // Not before the end, or each new line of the text would push them down.
    sources.length > 0 && !message.isStreaming && sourcesPart(scope, sources),
  ];
}
