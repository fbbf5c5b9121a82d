import type { Artifact } from '@sunroom/core';
import { describeCardClick, type CardClick } from '../cards/custom.js';
import { isPosted } from '../chat/people.js';
import { describeStatus, type Row } from '../chat/rows.js';
import { withNumbersInOrder } from '../markdown/direction.js';
import { keepOutOfFormHistory } from '../owner.js';
import type { Wording } from '../wording/wording.js';
import type { ContentSlots } from './content-slots.js';
import { contentPart } from './content.js';
import { fileListPart, toolPart } from './controls.js';
import type { MessageTools } from './message-tools.js';
import { classNames, part, slot, type PartChild, type ViewPart } from './part.js';
import { richOf } from './pending.js';
import { authorPart, downloadsPart, handOffPart } from './people.js';
import { replaceable } from './replaceable.js';
import type { ChatScope } from './scope.js';

/** What of a message the framework draws. */
export interface MessageSlots extends ContentSlots {
  readonly actions: unknown;
}

export interface MessageParts {
  readonly root: ViewPart;
  readonly files: ViewPart | null;
  /** Its text, cards and work in order, and its sources. */
  readonly content: PartChild;
  /** Takes the place of the files, the content and the actions while the message is being edited. */
  readonly editor: ViewPart | null;
}

export function messageParts(scope: ChatScope, row: Row, slots: MessageSlots): MessageParts {
  const { message } = row;
  const { role, status, author } = message;
  const files = author
    ? downloadsPart(scope, message)
    : fileListPart((message.files ?? []).map(({ filename }) => ({ name: filename })));
  const content = contentPart(scope, message, slots, { imageHosts: scope.settings.imageHosts });
  const editor = (row.edit && richOf(scope)?.editorPart(scope, row, row.edit)) ?? null;
  const props = {
    class: 'sr-message',
    part: classNames(`message ${role}-message`, author && 'posted-message'),
    role: 'group',
    'aria-label': author?.name ?? scope.wording.text(role),
    'data-role': role,
    'data-status': status,
    'data-posted': isPosted(message) ? message.id : undefined,
  };
  const pieces = author ? [content, files] : [files, content];
  // Inside the app's own element, the pieces need a box that spaces them.
  const standard = scope.replacements?.has('message') ? part('div', 'sr-stack', pieces) : pieces;
  const body = editor ?? replaceable(scope, 'message', standard, () => ({ message }));
  const root = part('div', props, [
    author && authorPart(author, message, scope.wording),
    body,
    !editor && !message.notice && slot(slots.actions),
    row.canHandOff && handOffPart(scope),
  ]);
  return { root, files, content, editor };
}

function uploadPart(fraction: number, { text, number }: Wording): ViewPart {
  const percent = Math.floor(fraction * 100);
  return part('span', 'sr-status sr-upload', [
    part('progress', { max: 100, value: `${percent}`, 'aria-label': text('uploading') }),
    // The bar says the same to a screen reader.
    part('span', { 'aria-hidden': true }, [
      `${text('uploading')} ${number(percent / 100, { style: 'percent' })}`,
    ]),
  ]);
}

/** Each is null where the message does not offer it. */
export type ActionParts = { readonly root: ViewPart } & Readonly<
  Record<'status' | 'copy' | 'edit' | 'helpful' | 'unhelpful' | 'retry', ViewPart | null>
>;

const NO_TOOLS: MessageTools = {
  commands: { copy: undefined, edit: undefined, rate: undefined },
  buttons: { copy: null, edit: null, helpful: null, unhelpful: null },
};

/** The row of buttons under a message. */
export function actionParts(scope: ChatScope, row: Row): ActionParts {
  const { view, wording } = scope;
  const { message, isCopied, isNewestReply = false } = row;
  const { uploadProgress } = message;
  const words = describeStatus(message, wording);
  const status = words ? part('span', 'sr-status', [withNumbersInOrder(words)]) : null;

  const retry = row.canRetry ? () => view.retry(message) : undefined;
  const { commands, buttons } = richOf(scope)?.messageToolParts(scope, row) ?? NO_TOOLS;
  const parts = {
    status: uploadProgress === undefined ? status : uploadPart(uploadProgress, wording),
    ...buttons,
    retry: retry ? toolPart('retry', wording.text('retry'), { onclick: retry }) : null,
  };
  const props = {
    class: classNames('sr-tools', !isNewestReply && 'sr-on-hover'),
    part: 'message-tools',
  };
  const root = replaceable(scope, 'actions', part('div', props, Object.values(parts)), () => ({
    message,
    status: words,
    isNewestReply,
    isCopied,
    retry,
    ...commands,
  }));
  return { root, ...parts };
}

/** The element around any card. */
export function artifactPart(
  artifact: Artifact,
  onClick: ((click: CardClick) => void) | undefined,
  card: unknown,
): ViewPart {
  // Captured, because a card may stop its own events, or be drawn again before they have bubbled.
  const listeners = {
    onclickcapture: ({ target }: Event) => onClick?.(describeCardClick(artifact, target)),
    oninputcapture: keepOutOfFormHistory,
  };
  return part('div', { class: 'sr-artifact', ...listeners }, [slot(card)]);
}
