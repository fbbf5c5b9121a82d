import type { ArtifactPart } from '@sunroom/core';
import { formCardNode, formTitle } from '../forms/card.js';
import { element, type ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';
import type { CardContext } from './custom.js';
import { fileNode } from './file.js';
import { actionsNode, listingNodes, nameOf } from './listing.js';
import { cardModel, join, type CardModel } from './models.js';
import {
  article,
  brokenCardNode,
  cutOffCardNode,
  genericCardNode,
  noteNode,
  skeletonCardNode,
} from './plain.js';

const RESULTS_SHOWN = 4;

/** The built-in card of an artifact, a generic one for any other type, or a notice if it is broken. */
export function cardNode(
  artifact: ArtifactPart,
  wording: Wording,
  context?: CardContext,
): ViewElement {
  const { status, itemType, content, isCutOff } = artifact;
  if (status === 'invalid' && !isCutOff) return brokenCardNode(wording);
  const unfinishedNode = isCutOff ? cutOffCardNode : skeletonCardNode;
  if (itemType === undefined || content == null) return unfinishedNode(wording);

  if (itemType === 'form') {
    // Half a schema may lack a field or a rule.
    if (status !== 'complete') return unfinishedNode(wording);
    const name = formTitle(content, wording);
    if (name) return article(name, false, [formCardNode(artifact, name, wording, context)]);
  }

  const file = itemType === 'file' && status === 'complete' && fileNode(content, wording);
  if (file) return article(wording.text('file'), false, [file]);

  const model = cardModel(itemType, content);
  if (model === null) return (status === 'complete' ? brokenCardNode : unfinishedNode)(wording);
  if (model) return modelNode(model, artifact, wording, context);

  return genericCardNode(itemType, artifact, wording);
}

function modelNode(
  { listings, search, isPartial }: CardModel,
  { status, isCutOff }: ArtifactPart,
  wording: Wording,
  context?: CardContext,
): ViewElement {
  const { text } = wording;
  const isStreaming = status === 'streaming';
  const rows = listings.map((listing) => {
    // Half a phone number or address would lead somewhere else.
    const mayBeHalf = isCutOff && listing === listings.at(-1);
    return element('div', 'sr-listing', [
      ...listingNodes(listing, wording),
      !mayBeHalf && actionsNode(listing, wording, context),
    ]);
  });
  const more = rows.splice(RESULTS_SHOWN);
  const heading = search?.near ? text('resultsNear', { name: search.near }) : text('results');
  const wholeNote = rows.length === 0 ? 'noResults' : isPartial && 'partialResults';
  const note = isCutOff ? 'cardCutOff' : wholeNote;

  return article(!search && listings[0] ? nameOf(listings[0], wording) : heading, isStreaming, [
    search &&
      element('p', 'sr-card-head', [
        element('b', {}, [heading]),
        element('span', 'sr-muted', [join(' · ', ...search.filters)]),
      ]),
    element('div', {}, rows),
    more.length > 0 &&
      element('details', 'sr-more', [
        element('summary', { 'data-action': 'more' }, [
          text('moreResults', { count: more.length }),
        ]),
        ...more,
      ]),
    !isStreaming && note && noteNode(note, wording),
  ]);
}
