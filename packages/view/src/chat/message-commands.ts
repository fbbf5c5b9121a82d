import type { Message } from '@sunroom/core';
import { cardNode } from '../cards/card.js';
import { tidy, type ViewNode } from '../nodes.js';
import type { Wording } from '../wording/wording.js';
import { piecesOf, sourcesOf } from './blocks.js';
import { isAgentsReply } from './people.js';
import type { ChatStore } from './store.js';

const COPIED_MS = 2000;

/** What the user can do with a message. */
export interface MessageCommands {
  copy(message: Message, wording: Wording): void;
  /** Giving the same feedback again takes it back. */
  rate(message: Message, isHelpful: boolean): void;
}

/** What Copy takes: the text as written, what each card shows in place of its JSON, and the sources. */
function textToCopy(message: Message, wording: Wording): string {
  const withoutControls = (node: ViewNode): ViewNode => {
    if (!node || typeof node === 'string') return node;
    const isControl = node.attributes['data-action'] ?? node.attributes['aria-hidden'];
    return isControl ? null : { ...node, children: node.children.map(withoutControls) };
  };
  const sources = sourcesOf(message).map(({ number, title, url = '' }) =>
    `[${number}] ${title} ${url}`.trim(),
  );
  const texts = piecesOf(message).map((piece) =>
    piece.type === 'text'
      ? piece.text.trim()
      : tidy([withoutControls(cardNode(piece.artifact, wording))]),
  );
  return [...texts, sources.join('\n')].filter(Boolean).join('\n\n');
}

export function messageCommands(store: ChatStore): MessageCommands {
  const { client, platform } = store;

  async function copy(message: Message, wording: Wording): Promise<void> {
    const messages = store.state.rows.map((row) => row.message);
    const end = messages.findIndex(({ id }) => id === message.id) + 1;
    // The button at the end of a reply copies all of its messages.
    const isBefore = (each: Message, index: number): boolean => index < end && !isAgentsReply(each);
    const start = Math.min(messages.findLastIndex(isBefore) + 1, end - 1);
    const texts = messages.slice(start, end).map((each) => textToCopy(each, wording));
    await platform.copyText(texts.filter(Boolean).join('\n\n'));
    store.update({ copiedId: message.id });
    setTimeout(() => {
      if (store.state.copiedId === message.id) store.update({ copiedId: null });
    }, COPIED_MS);
  }

  return {
    copy: (message, wording) => void store.attempt(() => copy(message, wording)),
    rate: ({ id, feedback }, isHelpful) =>
      void store.attempt(() => client.sendFeedback(id, feedback === isHelpful ? null : isHelpful)),
  };
}
