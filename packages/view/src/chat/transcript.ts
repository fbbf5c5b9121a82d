import type { Approval, Artifact, Message } from '@sunroom/core';
import type { CardContext } from '../cards/custom.js';
import { onNextFrame } from '../frames.js';
import { richContent } from '../rich-content.js';
import type { Wording } from '../wording/wording.js';
import { isAgentsReply } from './people.js';
import { isAwaitingAnswer, type Row } from './rows.js';
import { copyText } from './speech.js';
import type { ChatStore } from './store.js';
import { PAGE_SIZE } from './window.js';

const COPIED_MS = 2000;

export interface TranscriptCommands {
  showEarlier(): void;
  /** Goes to the first unread message that has not been on screen. */
  goToUnread(): void;
  copy(message: Message, wording: Wording): void;
  retry(message: Message): void;
  /** Giving the same feedback again takes it back. */
  rate(message: Message, isHelpful: boolean): void;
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

  async function copy(message: Message, wording: Wording): Promise<void> {
    const messages = store.state.rows.map((row) => row.message);
    const end = messages.findIndex(({ id }) => id === message.id) + 1;
    // The button at the end of a reply copies all of its messages.
    const isBefore = (each: Message, index: number): boolean => index < end && !isAgentsReply(each);
    const start = Math.min(messages.findLastIndex(isBefore) + 1, end - 1);
    const texts = messages
      .slice(start, end)
      .map((each) => copyText(each, wording, richContent.getState().module));
    await store.platform.copyText(texts.filter(Boolean).join('\n\n'));
    store.update({ copiedId: message.id });
    setTimeout(() => {
      if (store.state.copiedId === message.id) store.update({ copiedId: null });
    }, COPIED_MS);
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
    copy: (message, wording) => void store.attempt(() => copy(message, wording)),
    retry({ id }) {
      host.follow();
      host.focusComposer();
      void store.attemptOnce(id, () => client.retry(id));
    },
    rate: ({ id, feedback }, isHelpful) =>
      void store.attempt(() => client.sendFeedback(id, feedback === isHelpful ? null : isHelpful)),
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
