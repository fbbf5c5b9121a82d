import type { Artifact, Message, Notice } from '@sunroom/core';
import { cardTemplate, drawIcon, drawMarkdown, place } from '@sunroom/lit/drawing';
import {
  actionStates,
  asWrittenNode,
  blocksOf,
  contentPart,
  describeStatus,
  type ActionState,
} from '@sunroom/view';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Content, OpenConversation } from '../state/open-conversation.js';
import type { Outgoing } from '../state/outbox.js';
import { mergeTimeline, type Entry } from '../state/timeline.js';
import type { Note } from '../wire/answers.js';
import { TEXT_BOX } from './composer.js';
import { filesTemplate } from './files.js';
import type { DeskScope } from './scope.js';
import { describeFailure, describeTime, type DeskWording } from './strings.js';

type Shown = Extract<Content, { status: 'shown' }>;

const NOTICE_KEYS = {
  waiting: 'deskNoticeWaiting',
  joined: 'deskNoticeJoined',
  'nobody-came': 'deskNoticeNobodyCame',
  'agent-back': 'deskNoticeAgentBack',
} as const;

function describeNotice(notice: Notice, { text }: DeskWording): string {
  return text(NOTICE_KEYS[notice.type], notice.type === 'joined' ? { name: notice.name } : {});
}

function timeTemplate({ workspace, wording }: DeskScope, iso: string): unknown {
  return html`<time datetime=${iso}>${describeTime(iso, workspace.nowMs, wording)}</time>`;
}

function contentTemplate(scope: DeskScope, message: Message, actions: ActionState[]): unknown {
  const { wording, cardHost, imageHosts } = scope;
  function card(artifact: Artifact): unknown {
    const action = actions.findLast(({ artifactId }) => artifactId === artifact.id) ?? null;
    const context = { artifactId: artifact.id, action, sendAction() {} };
    // A card's buttons are the patient's to press.
    return html`<fieldset disabled>${cardTemplate(artifact, context, cardHost)}</fieldset>`;
  }
  const slots = { markdown: drawMarkdown, card };
  const options = { imageHosts, typedClass: 'sr-desk-bubble sr-as-typed' };
  const actionsKey = actions.map(({ status }) => status).join();
  return guard([message, wording, cardHost.cards, imageHosts, actionsKey], () =>
    place(contentPart(scope, message, slots, options)),
  );
}

function messageTemplate(
  scope: DeskScope,
  open: OpenConversation,
  message: Message,
  actions: ActionState[],
): unknown {
  const { wording } = scope;
  const { role, author, notice, createdAt, files } = message;
  if (role === 'system') {
    return html`<p class="sr-message sr-desk-notice" part="notice">
      <bdi>${notice ? describeNotice(notice, wording) : message.text}</bdi>
      ${timeTemplate(scope, createdAt)}
    </p>`;
  }
  const status = describeStatus(message, wording);
  if (!status && !files?.length && blocksOf(message).length === 0) return nothing;
  const from = role === 'user' ? 'patient' : author ? 'staff' : 'agent';
  const name = author?.name ?? wording.text(role === 'user' ? 'deskPatient' : 'assistant');
  const content = contentTemplate(scope, message, actions);
  return html`<div class="sr-message" part="message ${from}-message" data-from=${from}>
    <p class="sr-desk-by">
      ${from === 'agent' ? drawIcon('spark') : nothing}<b><bdi>${name}</bdi></b>
      ${timeTemplate(scope, createdAt)}
    </p>
    ${author ? html`<div class="sr-desk-bubble sr-stack">${content}</div>` : content}
    ${filesTemplate(open, message)} ${status ? html`<p class="sr-desk-by">${status}</p>` : nothing}
  </div>`;
}

function noteTemplate(scope: DeskScope, note: Note): unknown {
  if (note.text === null) return nothing;
  const { text } = scope.wording;
  const byStaff = note.type === 'note' ? 'deskNoteBy' : 'deskPassedOnBy';
  const title = note.staff ? text(byStaff, { name: note.staff.name }) : text('deskHandOff');
  return html`<div class="sr-message" part="note" data-from="note">
    <p class="sr-desk-by">
      <b><bdi>${title}</bdi></b> <span>${text('deskStaffOnly')}</span>
      ${timeTemplate(scope, note.createdAt)}
    </p>
    ${place(asWrittenNode(note.text))}
  </div>`;
}

function outgoingTemplate(scope: DeskScope, item: Outgoing): unknown {
  const { workspace, wording } = scope;
  const { text } = wording;
  const { state, kind } = item;
  const button = (label: string, act: () => void): unknown => {
    const onClick = (): void => {
      act();
      scope.focus(TEXT_BOX);
    };
    return html`<button class="sr-button" @click=${onClick}>${label}</button>`;
  };
  const failure =
    state.status === 'failed'
      ? html`<p class="sr-error" role="alert">
            <b>${text('deskNotSent')}.</b> ${describeFailure(state.error, wording)}
          </p>
          <div class="sr-buttons">
            ${button(text('deskTryAgain'), () => workspace.outbox.retry(item))}
            ${button(text('deskEdit'), () => workspace.edit(item))}
            ${button(text('deskDiscard'), () => workspace.outbox.remove([item]))}
          </div>`
      : nothing;
  const { name } = workspace.session.staff;
  return html`<div
    class="sr-message"
    part="unsent"
    data-from=${kind === 'note' ? 'note' : 'staff'}
    data-state=${state.status}
  >
    <p class="sr-desk-by">
      <b><bdi>${kind === 'note' ? text('deskNoteBy', { name }) : name}</bdi></b>
      ${state.status === 'sending' ? [drawIcon('spinner'), text('deskSending')] : nothing}
    </p>
    ${place(asWrittenNode(item.text, kind === 'note' ? undefined : 'sr-desk-bubble'))} ${failure}
  </div>`;
}

function storedTemplate(scope: DeskScope, open: OpenConversation, shown: Shown): unknown {
  const { text } = scope.wording;
  const { conversation } = shown.transcript;
  if (!conversation) return nothing;
  const { messages, hasOlderMessages, isReplying } = conversation;
  const actions = actionStates(messages, isReplying);
  const entries = mergeTimeline(messages, shown.details.notes, hasOlderMessages);
  const keyOf = (entry: Entry): string => ('note' in entry ? entry.note.noteId : entry.message.id);
  const draw = (entry: Entry): unknown =>
    'note' in entry
      ? noteTemplate(scope, entry.note)
      : messageTemplate(scope, open, entry.message, actions);
  const last = entries.at(-1);
  const endsWithReply = last && 'message' in last && last.message.author;
  const seen = shown.details.conversation.unreadCount === 0 ? 'deskSeen' : 'deskNotSeen';

  async function loadOlder(): Promise<void> {
    // The button may be about to go, and the focus must not go with it.
    if (await open.loadOlder()) scope.focus('.sr-desk-scroller');
  }
  return html`${
      hasOlderMessages
        ? html`<button class="sr-button sr-desk-older" @click=${loadOlder}>
            ${text('earlier')}
          </button>`
        : nothing
    }
    <div role="log" aria-busy=${open.isBusy || open.isStreaming}>
      ${repeat(entries, keyOf, draw)}
    </div>
    ${endsWithReply ? html`<p class="sr-desk-by sr-desk-seen">${text(seen)}</p>` : nothing}`;
}

export function messagesTemplate(scope: DeskScope, open: OpenConversation): unknown {
  const { workspace, wording } = scope;
  const { content } = open;
  const shown = content.status === 'shown' ? content : undefined;
  const isShown = (id: string): boolean =>
    !!shown?.transcript.conversation?.messages.some((message) => message.id === id) ||
    !!shown?.details.notes.some(({ noteId }) => noteId === id);
  const outgoing = workspace.outbox
    .of(open.id)
    .filter(({ state }) => state.status !== 'stored' || !isShown(state.id));
  const absence = content.status === 'gone' ? 'deskGone' : 'deskLoading';
  const draw = (item: Outgoing): unknown => outgoingTemplate(scope, item);
  return html`<div
    class="sr-desk-scroller"
    part="transcript"
    role="group"
    tabindex="0"
    aria-label=${wording.text('deskMessages')}
    ${ref(scope.scrollerRef)}
  >
    <div class="sr-desk-messages">
      ${
        shown
          ? storedTemplate(scope, open, shown)
          : html`<p class="sr-desk-notice" role="status">${wording.text(absence)}</p>`
      }
      ${repeat(outgoing, ({ key }) => key, draw)}
    </div>
  </div>`;
}
