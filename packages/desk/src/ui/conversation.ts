import { drawIcon } from '@sunroom/lit/drawing';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { OpenConversation } from '../state/open-conversation.js';
import type { Details } from '../wire/answers.js';
import { commandsTemplate, passOnTemplate } from './commands.js';
import { composerTemplate } from './composer.js';
import { messagesTemplate } from './messages.js';
import { nameTemplate, patientTemplate } from './patient.js';
import type { DeskScope } from './scope.js';
import { describeFailure, describeWait } from './strings.js';

function describeStanding({ workspace, wording }: DeskScope, { conversation }: Details): string {
  const { text } = wording;
  const { staff, waitingSince } = conversation;
  if (workspace.isMine(conversation)) return text('deskWithYou');
  if (staff) return text('deskWith', { name: staff.name });
  if (!waitingSince) return text('deskWithAgent');
  const time = describeWait(workspace.nowMs - Date.parse(waitingSince), wording);
  return text('deskWaitedFor', { time });
}

function headTemplate(scope: DeskScope, open: OpenConversation, details?: Details): unknown {
  const { wording, panel } = scope;
  const { text } = wording;
  const standing = details && [describeStanding(scope, details), details.conversation.queue];
  return html`<div class="sr-desk-head">
    <button
      class="sr-tool sr-desk-back"
      aria-label=${text('deskBack')}
      @click=${() => scope.select(undefined)}
    >
      ${drawIcon('chevron')}
    </button>
    <div class="sr-desk-title">
      <h2 class="sr-desk-line" tabindex="-1">
        ${details ? nameTemplate(details.patient?.name, wording) : text('deskConversation')}
      </h2>
      <p class="sr-muted">${standing?.filter(Boolean).join(' · ')}</p>
    </div>
    ${
      details
        ? html`<div class="sr-buttons">
            <button
              class="sr-button sr-desk-show-patient"
              aria-expanded=${panel === 'patient'}
              @click=${() => scope.showPanel(panel === 'patient' ? undefined : 'patient')}
            >
              ${text('deskPatient')}${drawIcon('chevron')}
            </button>
            ${commandsTemplate(scope, open, details)}
          </div>`
        : nothing
    }
  </div>`;
}

/** While they read further up, the patient may have written again. */
function latestTemplate(scope: DeskScope): unknown {
  if (scope.isAtEnd) return nothing;
  const { workspace, wording } = scope;
  const row = workspace.people?.rows.find((one) => one.conversationId === workspace.open?.id);
  const goToEnd = (): void => {
    scope.scrollToEnd();
    scope.focus('.sr-desk-scroller');
  };
  return html`<div class="sr-desk-latest">
    <button class="sr-button ${row?.needsReply ? 'sr-primary' : ''}" @click=${goToEnd}>
      ${drawIcon('down')}${wording.text(row?.needsReply ? 'deskNeedsReply' : 'latest')}
    </button>
  </div>`;
}

function openTemplate(scope: DeskScope, open: OpenConversation): unknown {
  const { wording, panel } = scope;
  const details = open.content.status === 'shown' ? open.content.details : undefined;
  const reason = details?.conversation.reason;
  return html`<section
    class="sr-desk-conversation"
    part="conversation"
    aria-label=${wording.text('deskConversation')}
    data-panel=${panel ?? nothing}
  >
    ${headTemplate(scope, open, details)} ${details ? patientTemplate(details, wording) : nothing}
    <div class="sr-desk-thread">
      ${details && panel === 'pass-on' ? passOnTemplate(scope, open, details) : nothing}
      ${
        open.error
          ? html`<p class="sr-desk-alert" role="alert">${describeFailure(open.error, wording)}</p>`
          : nothing
      }
      ${
        reason
          ? html`<p class="sr-desk-reason" part="reason">
              <span><b>${wording.text('deskReason')}</b> <bdi>${reason}</bdi></span>
            </p>`
          : nothing
      }
      ${messagesTemplate(scope, open)} ${latestTemplate(scope)} ${composerTemplate(scope, open)}
    </div>
  </section>`;
}

export function conversationTemplate(scope: DeskScope): unknown {
  const { open } = scope.workspace;
  // No element is used again for another patient, so neither is a field's text or its undo history.
  if (open) return keyed(open, openTemplate(scope, open));
  return html`<div class="sr-desk-empty">
    ${drawIcon('chat')}
    <p>${scope.wording.text('deskChoose')}</p>
  </div>`;
}
