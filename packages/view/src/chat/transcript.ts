import type { Approval, Artifact, Message } from '@sunroom/core';
import type { CardContext } from '../cards/custom.js';
import { onNextFrame } from '../frames.js';
import { isAwaitingAnswer, type Row } from './rows.js';
import type { ChatStore } from './store.js';
import { PAGE_SIZE } from './window.js';

export interface TranscriptCommands {
  showEarlier(): void;
  /** Goes to the first unread message that has not been on screen. */
  goToUnread(): void;
  retry(message: Message): void;
  /** Only the first answer counts. */
  answerApproval(approval: Approval, approve: boolean, values?: unknown): void;
  confirmEmail(email: string): void;
  /** What a card of `row` is given. */
  cardContext(row: Row, artifact: Artifact): CardContext;
}

export interface TranscriptHost {
  follow(): void;
  /** The control that has the focus is about to go. */
  focusComposer(): void;
  focusTranscript(): void;
  /** False if that message is not drawn. */
  showFirstUnread(): boolean;
}

export function transcriptCommands(store: ChatStore, host: TranscriptHost): TranscriptCommands {
  const { client } = store;

  async function showEarlier(): Promise<void> {
    const { conversation, isLoadingEarlier } = store.state;
    if (!conversation || isLoadingEarlier) return;
    if (store.undrawnCount === 0) {
      store.update({ isLoadingEarlier: true });
      await store.attempt(() => client.loadOlderMessages(conversation.id));
      if (client.getSnapshot().activeConversationId !== conversation.id) return;
    }
    store.update({ isLoadingEarlier: false }, PAGE_SIZE);
    // The button has gone.
    if (!store.state.hasEarlier) host.focusTranscript();
  }

  function cardContext({ actions }: Row, { id: artifactId }: Artifact): CardContext {
    const action = actions.findLast((each) => each.artifactId === artifactId) ?? null;
    return {
      artifactId,
      action,
      sendAction(fields, { isQuestion = false } = {}) {
        if (store.needsConsent) return store.update({ notice: { key: 'consentFirst' } });
        const sent = { ...fields, artifactId };
        if (isQuestion) host.focusComposer();
        const isRepeat = isQuestion
          ? isAwaitingAnswer(client.getSnapshot(), sent)
          : action?.status === 'pending';
        if (isRepeat) return;
        host.follow();
        void store.attemptOnce(isQuestion ? artifactId + sent.label : artifactId, () =>
          client.sendAction(sent),
        );
      },
    };
  }

  return {
    showEarlier: () => void showEarlier(),
    goToUnread() {
      host.focusTranscript();
      if (host.showFirstUnread()) return;
      // After the frame that draws them, in which the transcript keeps the reader's place.
      void showEarlier().then(() => onNextFrame(() => onNextFrame(host.showFirstUnread)));
    },
    retry({ id }) {
      host.follow();
      host.focusComposer();
      void store.attemptOnce(id, () => client.retry(id));
    },
    answerApproval({ id, conversationId }, approve, values) {
      host.focusComposer();
      const answer = (): Promise<void> =>
        client.sendMcpApproval(conversationId, id, approve, undefined, values);
      void store.attemptOnce(id, answer, undefined, { not_found: 'errorAnswered' });
    },
    confirmEmail(email) {
      const { emailToConfirm } = store.state;
      if (!emailToConfirm) return;
      host.focusComposer();
      void store.attemptOnce(emailToConfirm.messageId, () => client.confirmEmail(email.trim()));
    },
    cardContext,
  };
}
