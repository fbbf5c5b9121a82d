// The cards that need no schema, and so are part of the first load.
import type { ArtifactPart } from '@sunroom/core';
import { plainIcon } from '../plain-icons.js';
import { element, type Child, type ViewElement } from '../nodes.js';
import type { StringKey } from '../wording/english.js';
import type { Wording } from '../wording/wording.js';
import { fieldsNode, humanize } from './fields.js';

export function brokenCardNode({ text }: Wording): ViewElement {
  return element('p', 'sr-card-broken', [plainIcon('alert'), text('cardBroken')]);
}

/** Stands for a card whose reply ended inside it, or below what an app's skeleton shows of one. */
export function cutOffCardNode({ text }: Wording): ViewElement {
  return element('p', 'sr-card-broken', [plainIcon('alert'), text('cardCutOff')]);
}

export function noteNode(key: StringKey, { text }: Wording): ViewElement {
  return element('p', 'sr-card-note', [text(key)]);
}

export function article(
  label: string,
  isStreaming: boolean,
  children: readonly Child[],
): ViewElement {
  const attributes = { class: 'sr-card', part: 'card', 'aria-label': label };
  return element('article', { ...attributes, 'aria-busy': `${isStreaming}` }, children);
}

export function skeletonCardNode({ text }: Wording): ViewElement {
  return article(text('cardLoading'), true, [element('div', 'sr-skeleton')]);
}

/** Lists the content's fields. */
export function genericCardNode(
  itemType: string,
  { status, content, isCutOff }: ArtifactPart,
  wording: Wording,
): ViewElement {
  const title = humanize(itemType);
  return article(title, status === 'streaming', [
    element('div', 'sr-listing', [element('h3', {}, [title]), fieldsNode(content, wording)]),
    isCutOff && noteNode('cardCutOff', wording),
  ]);
}

/** Stands for a built-in card while the cards' code cannot be fetched. */
export function plainCardNode(artifact: ArtifactPart, wording: Wording): ViewElement {
  const { itemType, status, isCutOff } = artifact;
  if (isCutOff) return cutOffCardNode(wording);
  if (status === 'streaming') return skeletonCardNode(wording);
  // A form's schema and a file's bytes say nothing to a reader.
  const isReadable =
    status === 'complete' && itemType && itemType !== 'form' && itemType !== 'file';
  return isReadable ? genericCardNode(itemType, artifact, wording) : brokenCardNode(wording);
}
