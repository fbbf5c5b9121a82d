import { html, nothing } from 'lit';
import type { OpenConversation } from '../state/open-conversation.js';
import type { Details } from '../wire/answers.js';
import { TEXT_BOX } from './composer.js';
import type { DeskScope } from './scope.js';

const PASS_ON_BUTTON = '[data-command="pass-on"]';

/** A reply that is on its way would be refused once the conversation has been given up. */
function isWaitingToSend({ workspace }: DeskScope, { id }: OpenConversation): boolean {
  return workspace.outbox.of(id).some(({ state }) => state.status === 'sending');
}

/** Take gives way to another button, which the second half of a double click must not press. */
function onSingleClick(act: () => Promise<void>): (event: MouseEvent) => void {
  return ({ detail }) => void (detail > 1 || act());
}

async function giveUp(
  scope: DeskScope,
  open: OpenConversation,
  name: 'pass-on' | 'hand-back',
  input?: object,
): Promise<void> {
  if (isWaitingToSend(scope, open) || !(await open.command(name, input))) return;
  scope.announce(scope.wording.text(name === 'pass-on' ? 'deskPassedOn' : 'deskHandedBack'));
  if (scope.workspace.open === open) scope.select(undefined);
}

export function commandsTemplate(
  scope: DeskScope,
  open: OpenConversation,
  { conversation }: Details,
): unknown {
  const { workspace, panel } = scope;
  const { text } = scope.wording;
  const { handledBy, staff } = conversation;
  const isMine = workspace.isMine(conversation);
  const canMove = handledBy === 'waiting' && workspace.session.queues?.length !== 1;
  const mustWait = open.isBusy || isWaitingToSend(scope, open);

  async function take(): Promise<void> {
    // Only what the button said, so that Take never takes it from someone who was quicker.
    const how = { stepIn: handledBy === 'agent', takeOver: handledBy === 'staff' };
    if ((await open.command('take', how)) && workspace.open === open) scope.focus(TEXT_BOX);
  }
  function togglePassOn(): void {
    scope.showPanel(panel === 'pass-on' ? undefined : 'pass-on');
    scope.focus('[name="queue"]');
  }

  const passOn = html`<button
    class="sr-button"
    data-command="pass-on"
    aria-expanded=${panel === 'pass-on'}
    @click=${togglePassOn}
  >
    ${text('deskPassOn')}
  </button>`;
  const handBack = html`<button
    class="sr-button"
    aria-disabled=${mustWait}
    @click=${onSingleClick(() => giveUp(scope, open, 'hand-back'))}
  >
    ${text('deskHandBack')}
  </button>`;
  const takeOver = html`<button
    class="sr-button"
    aria-disabled=${open.isBusy}
    @click=${onSingleClick(take)}
  >
    ${text('deskTakeOver', { name: staff?.name ?? '' })}
  </button>`;
  const takeFree = html`<button
    class="sr-button sr-primary"
    aria-disabled=${open.isBusy}
    @click=${onSingleClick(take)}
  >
    ${text(handledBy === 'agent' ? 'deskStepIn' : 'deskTake')}
  </button>`;
  return html`${isMine || canMove ? passOn : nothing}
  ${isMine ? handBack : staff ? takeOver : takeFree}`;
}

export function passOnTemplate(
  scope: DeskScope,
  open: OpenConversation,
  { conversation }: Details,
): unknown {
  const { text } = scope.wording;
  const { queue: current, handledBy } = conversation;
  // One that waits is in its queue already.
  const queues = scope.workspace.session.queues?.filter(
    (queue) => handledBy !== 'waiting' || queue !== current,
  );

  function submit(event: Event): void {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const read = (name: string): string | undefined =>
      `${fields.get(name) ?? ''}`.trim() || undefined;
    void giveUp(scope, open, 'pass-on', { queue: read('queue'), reason: read('reason') });
  }
  function cancel(): void {
    scope.showPanel(undefined);
    scope.focus(PASS_ON_BUTTON);
  }

  const queueField = queues
    ? html`<select class="sr-input" name="queue" required>
        ${queues.map((queue) => html`<option ?selected=${queue === current}>${queue}</option>`)}
      </select>`
    : html`<input class="sr-input" name="queue" required maxlength="128" value=${current ?? ''} />`;
  return html`<form
    class="sr-desk-pass"
    autocomplete="off"
    aria-label=${text('deskPassOn')}
    @submit=${submit}
    @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && cancel()}
  >
    <label class="sr-label">${text('deskQueue')}${queueField}</label>
    <label class="sr-label">
      ${text('deskPassReason')}<input class="sr-input" name="reason" dir="auto" />
    </label>
    <div class="sr-buttons">
      <button
        class="sr-button sr-primary"
        aria-disabled=${open.isBusy || isWaitingToSend(scope, open)}
      >
        ${text('deskPassOn')}
      </button>
      <button class="sr-button" type="button" @click=${cancel}>${text('deskCancel')}</button>
    </div>
  </form>`;
}
