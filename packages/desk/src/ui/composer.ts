import { handleKey } from '@sunroom/view';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import type { OpenConversation } from '../state/open-conversation.js';
import type { WritingKind } from '../state/outbox.js';
import { nameText } from './patient.js';
import type { DeskScope } from './scope.js';

export const TEXT_BOX = '.sr-desk-composer textarea';

export function composerTemplate(scope: DeskScope, open: OpenConversation): unknown {
  const { workspace, wording } = scope;
  const { text } = wording;
  const { id, content } = open;
  const details = content.status === 'shown' ? content.details : undefined;
  // Where the conversation has gone, a draft can still be copied or cleared.
  const isLeftOver = content.status === 'gone' && workspace.unfinishedIds.includes(id);
  if (!details && !isLeftOver) return nothing;

  const draft = workspace.draftOf(id);
  const { kind } = draft;
  const isNote = kind === 'note';
  const isMine = !!details && workspace.isMine(details.conversation);
  const canSend = (isNote ? !!details : isMine) && draft[kind].trim() !== '';
  const name = details ? nameText(details.patient?.name, wording) : text('deskPatient');
  const label = text(isNote ? 'deskNoteAbout' : 'deskReplyTo', { name });
  const hint = isNote ? text('deskNoteHint') : details && !isMine ? text('deskTakeFirst') : '';

  function send(): void {
    if (!canSend) return;
    workspace.send(id, kind);
    scope.scrollToEnd();
    scope.focus(TEXT_BOX);
  }
  function onInput({ target }: Event): void {
    const { value } = target as HTMLTextAreaElement;
    workspace.setDraft(id, { [kind]: value });
    if (isMine && !isNote) open.showTyping(value !== '');
  }
  function kindButton(own: WritingKind): unknown {
    const choose = (): void => {
      workspace.setDraft(id, { kind: own });
      scope.focus(TEXT_BOX);
    };
    return html`<button aria-pressed=${own === kind} @click=${choose}>
      ${text(own === 'note' ? 'deskNote' : 'deskReply')}
    </button>`;
  }

  // A box of its own for each, so that Undo cannot bring a note back as a reply.
  const box = html`<textarea
    rows="2"
    dir="auto"
    autocomplete="off"
    aria-label=${label}
    aria-describedby="hint"
    placeholder=${label}
    .value=${live(draft[kind])}
    @input=${onInput}
    @keydown=${(event: KeyboardEvent) => handleKey(event, send)}
  ></textarea>`;
  return html`<div class="sr-desk-composer sr-box" part="composer" data-kind=${kind}>
    <div class="sr-grow" data-text=${draft[kind]}>${keyed(kind, box)}</div>
    <div class="sr-desk-line">
      <div class="sr-desk-kinds">${kindButton('reply')}${kindButton('note')}</div>
      <span id="hint" class="sr-desk-hint">${hint}</span>
      <button class="sr-button sr-primary" aria-disabled=${!canSend} @click=${send}>
        ${text(isNote ? 'deskAddNote' : 'deskSend')}
      </button>
    </div>
  </div>`;
}
