import type { Artifact } from '@sunroom/core';
import { actionParts, messageParts, plainCardNode, type Row } from '@sunroom/view';
import { memo, useContext, useMemo, type ReactElement } from 'react';
import { Boundary } from '../boundary.js';
import { CardView } from '../content/card.js';
import { place } from '../place.js';
import { ExtrasContext, useChatScope } from './context.js';
import { ChatMarkdown } from './markdown.js';

/** A row is the same object until it changes, so a delta renders the streaming one alone. */
export const MessageRow = /* @__PURE__ */ memo(function MessageRow({
  row,
}: {
  row: Row;
}): ReactElement {
  const scope = useChatScope();
  const { root } = messageParts(scope, row, {
    markdown: (text, options) => <ChatMarkdown {...options}>{text}</ChatMarkdown>,
    card: (artifact) => <RowCard artifact={artifact} row={row} />,
    actions: place(actionParts(scope, row).root),
  });
  return <Boundary isRetried>{place(root)}</Boundary>;
});

function RowCard({ artifact, row }: { artifact: Artifact; row: Row }): ReactElement {
  const { view, wording, rich } = useChatScope();
  const { cards, onCardAction, onCardError } = useContext(ExtrasContext);
  // A finished card is left alone while the text after it streams.
  const context = useMemo(() => view.cardContext(row, artifact), [view, artifact, row.actions]);
  const cardNode = rich.hasFailed ? plainCardNode : rich.module?.cardNode;
  return (
    <CardView {...{ artifact, cardNode, context, wording, cards, onCardAction, onCardError }} />
  );
}
