import type { Message } from '@sunroom/core';
import { blocksOf, sourcesOf, type Block } from '../chat/blocks.js';
import { describeHandOver } from '../chat/people.js';
import { layOutTyped } from '../markdown/direction.js';
import type { ContentSlots } from './content-slots.js';
import { part, slot, type PartChild, type Slot, type ViewPart } from './part.js';
import { pendingPart, richOf } from './pending.js';
import type { DisplayScope } from './scope.js';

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
  const rich = richOf(scope);

  function blockPart(block: Block): ViewPart | Slot | undefined {
    if (block.type === 'card') return slot(slots.card(block.artifact));
    if (block.type !== 'text') return rich?.workPart(scope, message, block, slots);
    const { text, isStreaming, isCutShort } = block;
    if (message.notice) {
      // The partner's own words may be in another language than the chat.
      const { dir, children } = layOutTyped(describeHandOver(message.notice, scope.wording));
      const props = { class: 'sr-hand-over', dir, 'data-notice': message.notice.type };
      return part('p', props, children);
    }
    if (message.role !== 'user')
      return slot(slots.markdown(text, { isStreaming, isCutShort, imageHosts, sources }));
    const { dir, children } = layOutTyped(text);
    return part('p', { class: typedClass, part: 'bubble', dir }, children);
  }

  const blocks = blocksOf(message).map((block) => {
    const drawn = blockPart(block);
    return drawn && { ...drawn, key: block.key };
  });
  // Not before the end, or each new line of the text would push them down.
  const sourceList =
    sources.length > 0 && !message.isStreaming && rich?.sourcesPart(scope, sources);
  const parts = [...blocks, sourceList];
  // One note stands for all of its work and sources that cannot be drawn yet.
  return parts.includes(undefined) ? [...parts, pendingPart(scope)] : parts;
}
