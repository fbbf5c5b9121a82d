import {
  activeConversation,
  type Artifact,
  type Conversation,
  type Message,
  type Snapshot,
} from '@sunroom/core';
import {
  actionStates,
  contentPart,
  createWording,
  isAwaitingAnswer,
  richDisplay,
  type ActionState,
  type CardContext,
  type ContentSlots,
  type MarkdownDrawOptions,
  type Wording,
  type WordingSettings,
} from '@sunroom/view';
import { useMemo, type ReactElement } from 'react';
import { Boundary } from '../boundary.js';
import { classes } from '../classes.js';
import { useLatest } from '../effects.js';
import { useClient } from '../hooks/client.js';
import { useSnapshot } from '../hooks/snapshot.js';
import { place } from '../place.js';
import { useWording } from '../wording.js';
import { CardView } from './card.js';
import type { CardSettings } from './define-card.js';
import { MarkdownBlocks } from './markdown-blocks.js';

export interface MessageContentProps<Contents extends readonly unknown[] = readonly unknown[]>
  extends
    CardSettings<Contents>,
    WordingSettings,
    Pick<MarkdownDrawOptions, 'imageHosts' | 'onNavigate'> {
  message: Message;
  className?: string;
}

/** A message's markdown, cards, work and sources with nothing around them, for a chat built from hooks. */
export function MessageContent<const Contents extends readonly unknown[]>(
  props: MessageContentProps<Contents>,
): ReactElement {
  const { message, className, imageHosts, onNavigate, cards, onCardAction, onCardError } = props;
  const wording = useWording(props, createWording);
  const settings: CardSettings = { cards, onCardAction, onCardError };
  const slots: ContentSlots = {
    markdown: (text, options) => (
      <MarkdownBlocks {...options} onNavigate={onNavigate} rich={richDisplay}>
        {text}
      </MarkdownBlocks>
    ),
    card: (artifact) => <LiveCard artifact={artifact} wording={wording} {...settings} />,
  };
  const scope = { wording, rich: { module: richDisplay } };
  const content = contentPart(scope, message, slots, { imageHosts, typedClass: 'sr-typed' });

  return (
    <div
      className={classes('sunroom sr-pieces', className)}
      lang={wording.locale}
      dir={wording.dir}
    >
      <Boundary isRetried>{place(content)}</Boundary>
    </div>
  );
}

// Every card asks at every change, and the transcript is read once for all of them.
const actionsByConversation = new WeakMap<Conversation, readonly ActionState[]>();

function newestAction(snapshot: Snapshot, artifactId: string): ActionState | null {
  const conversation = activeConversation(snapshot);
  if (!conversation) return null;
  const actions =
    actionsByConversation.get(conversation) ??
    actionStates(conversation.messages, conversation.isReplying);
  actionsByConversation.set(conversation, actions);
  return actions.findLast((action) => action.artifactId === artifactId) ?? null;
}

function LiveCard(props: CardSettings & { artifact: Artifact; wording: Wording }): ReactElement {
  const client = useClient();
  const latest = useLatest(props);
  const { id: artifactId } = props.artifact;
  const action = useSnapshot(
    (snapshot) => newestAction(snapshot, artifactId),
    (a, b) => a?.name === b?.name && a?.status === b?.status && a?.data === b?.data,
  );

  const context = useMemo<CardContext>(
    () => ({
      artifactId,
      action,
      sendAction(fields, { isQuestion = false } = {}) {
        const sent = { ...fields, artifactId };
        const newest = (): ActionState | null => newestAction(client.getSnapshot(), artifactId);
        const isRepeat = isQuestion
          ? isAwaitingAnswer(client.getSnapshot(), sent)
          : newest()?.status === 'pending';
        if (isRepeat) return;
        client.sendAction(sent).catch((error: unknown) => {
          // Once it is in the transcript, its failure shows in `action`.
          const { onCardError } = latest.current;
          if (!newest()) onCardError?.(error);
        });
      },
    }),
    [client, artifactId, action],
  );

  return <CardView {...props} context={context} cardNode={richDisplay.cardNode} />;
}
