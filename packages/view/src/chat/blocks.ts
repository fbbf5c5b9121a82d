import {
  artifactsOf,
  type ApprovalPart,
  type Artifact,
  type ContentPart,
  type Message,
  type Source,
  type TextPart,
  type ToolPart,
} from '@sunroom/core';

/** A text or a card of a message. `key` holds while it streams. */
export type Piece =
  | {
      readonly key: string;
      readonly type: 'text';
      readonly text: string;
      readonly isStreaming: boolean;
      /** Whether the reply was stopped, or failed, within this text. */
      readonly isCutShort?: boolean;
    }
  | { readonly key: string; readonly type: 'card'; readonly artifact: Artifact };

/** What the agent did between the pieces. */
export type Work = { readonly key: string } & (
  | { readonly type: 'reasoning'; readonly text: string; readonly isStreaming: boolean }
  | { readonly type: 'steps'; readonly steps: ToolPart[] }
  | { readonly type: 'approval'; readonly approval: ApprovalPart }
);

export type Block = Piece | Work;

// An app may have built a message before it had these two fields.
export const contentOf = (message: Message): readonly ContentPart[] =>
  message.content ?? message.parts;
export const sourcesOf = (message: Message): readonly Source[] => message.sources ?? [];

export const isBroken = (message?: Message): boolean =>
  message?.status === 'failed' ||
  message?.status === 'interrupted' ||
  message?.status === 'cancelled';

function hasWords(part: ContentPart): part is TextPart {
  return part.type === 'text' && /\S/.test(part.text);
}

export const isPiece = (part: ContentPart): boolean => part.type === 'artifact' || hasWords(part);

/** An open approval is not work yet: it stands below the messages, as a prompt. */
export function isWork(part: ContentPart): boolean {
  if (part.type === 'reasoning') return /\S/.test(part.text);
  return part.type === 'tool' || (part.type === 'approval' && part.status !== 'open');
}

const artifactByPart = new WeakMap<ContentPart, Artifact>();

function toBlocks(message: Message, parts: readonly ContentPart[]): Block[] {
  const { role, text, isStreaming } = message;
  if (role !== 'assistant') return text ? [{ key: 'text', type: 'text', text, isStreaming }] : [];

  const artifacts = artifactsOf(message);
  const blocks: Block[] = [];
  parts.forEach((part, index) => {
    if (!isPiece(part) && !isWork(part)) return;
    const key = `${index}`;
    const isLast = index === parts.length - 1;
    const previous = blocks.at(-1);
    if (part.type === 'text') {
      const isCutShort = isLast && isBroken(message);
      blocks.push({ ...part, key, isStreaming: isLast && isStreaming, isCutShort });
    } else if (part.type === 'reasoning') {
      blocks.push({ ...part, key, isStreaming: isLast && isStreaming });
    } else if (part.type === 'approval') {
      blocks.push({ key, type: 'approval', approval: part });
    } else if (part.type === 'tool') {
      if (previous?.type === 'steps') previous.steps.push(part);
      else blocks.push({ key, type: 'steps', steps: [part] });
    } else {
      const fresh = artifacts.shift();
      if (!fresh) return;
      const known = artifactByPart.get(part);
      const artifact = known?.id === fresh.id ? known : fresh;
      artifactByPart.set(part, artifact);
      blocks.push({ key: artifact.id, type: 'card', artifact });
    }
  });
  return blocks;
}

/** A message's texts and cards. A card's artifact keeps its identity for as long as its part does. */
export function piecesOf(message: Message): Piece[] {
  return toBlocks(message, message.parts) as Piece[];
}

/** The same, in order with the work behind them. Steps in a row make one block. */
export function blocksOf(message: Message): Block[] {
  return toBlocks(message, contentOf(message));
}

/** Whether the end of the message already shows that something is under way. */
export function showsProgress(message: Message): boolean {
  const content = contentOf(message);
  if (content.some((part) => part.type === 'tool' && part.status === 'running')) return true;
  const last = content.findLast((part) => isPiece(part) || isWork(part));
  return message.isStreaming && last?.type !== 'tool' && last?.type !== 'approval';
}
