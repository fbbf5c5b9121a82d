import { drawIcon } from '@sunroom/lit/drawing';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { List } from '../state/workspace.js';
import type { ListRow } from '../wire/answers.js';
import { nameTemplate } from './patient.js';
import type { DeskScope } from './scope.js';
import { describeTime, describeWait, type DeskStringKey } from './strings.js';

function moveFocus(event: KeyboardEvent): void {
  const rows = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.sr-desk-row')];
  const at = rows.indexOf(event.target as HTMLElement);
  const places: Partial<Record<string, number>> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    Home: 0,
    End: rows.length - 1,
  };
  const place = places[event.key];
  if (at < 0 || place === undefined) return;
  event.preventDefault();
  rows[place]?.focus();
}

/** Says that the conversation has words which have not reached it. */
function unfinishedTag({ workspace, wording: { text } }: DeskScope, id: string): unknown {
  if (!workspace.unfinishedIds.includes(id)) return nothing;
  const statuses = workspace.outbox.of(id).map(({ state }) => state.status);
  if (statuses.includes('failed')) {
    return html`<span class="sr-desk-tag sr-desk-urgent">${text('deskNotSent')}</span>`;
  }
  // In the open conversation these are in sight, and the tag would only flicker.
  if (id === workspace.open?.id) return nothing;
  const key = statuses.includes('sending') ? 'deskSending' : 'deskDraft';
  return html`<span class="sr-desk-tag sr-desk-caution">${text(key)}</span>`;
}

function rowButton(scope: DeskScope, id: string, content: unknown): unknown {
  return html`<li>
    <button
      class="sr-desk-row"
      part="row"
      aria-current=${id === scope.workspace.open?.id ? 'true' : nothing}
      @click=${() => scope.select(id)}
    >
      ${content}
    </button>
  </li>`;
}

function timeTemplate({ workspace, wording }: DeskScope, row: ListRow): unknown {
  const { nowMs, session } = workspace;
  if (row.handledBy !== 'waiting' || !row.waitingSince) {
    return html`<span class="sr-desk-when">${describeTime(row.updatedAt, nowMs, wording)}</span>`;
  }
  const waitedMs = nowMs - Date.parse(row.waitingSince);
  const isLate = waitedMs >= session.waitTimeoutMs;
  return html`<span class="sr-desk-when sr-desk-wait" ?data-late=${isLate}>
    ${isLate ? drawIcon('alert') : nothing}${describeWait(waitedMs, wording)}
  </span>`;
}

function rowTemplate(scope: DeskScope, row: ListRow): unknown {
  const { workspace, wording } = scope;
  const { conversationId, queue, staff } = row;
  const tag = (words: string | null | undefined, kind = ''): unknown =>
    words ? html`<span class="sr-desk-tag ${kind}">${words}</span>` : nothing;
  const content = html`
    <span class="sr-desk-line">
      ${nameTemplate(row.userId === null ? undefined : row.patient, wording)}
      ${timeTemplate(scope, row)}
    </span>
    <span class="sr-desk-about" dir="auto">${row.reason ?? row.title}</span>
    <span class="sr-desk-tags">
      ${tag(row.needsReply ? wording.text('deskNeedsReply') : null, 'sr-desk-new')}
      ${unfinishedTag(scope, conversationId)} ${tag(queue)}
      ${tag(workspace.isMine(row) ? null : staff?.name)}
    </span>
  `;
  return rowButton(scope, conversationId, content);
}

function rowsTemplate(scope: DeskScope, rows: readonly ListRow[], empty: DeskStringKey): unknown {
  if (rows.length === 0) return html`<p class="sr-desk-aside">${scope.wording.text(empty)}</p>`;
  const draw = (row: ListRow): unknown => rowTemplate(scope, row);
  return html`<ul>
    ${repeat(rows, (row) => row.conversationId, draw)}
  </ul>`;
}

function moreTemplate({ wording }: DeskScope, { rows, hasMore }: List): unknown {
  if (!hasMore) return nothing;
  return html`<p class="sr-desk-aside">${wording.text('deskMore', { count: rows.length })}</p>`;
}

function groupTemplate(scope: DeskScope, title: DeskStringKey, rows: ListRow[]): unknown {
  if (rows.length === 0 && title !== 'deskWaiting') return nothing;
  const { text, number } = scope.wording;
  return html`<h3>${text(title)} <span class="sr-desk-count">${number(rows.length)}</span></h3>
    ${rowsTemplate(scope, rows, 'deskNobodyWaits')}`;
}

/** Words that were written for conversations which are no longer listed stay within reach. */
function unfinishedTemplate(scope: DeskScope, listed: readonly ListRow[]): unknown {
  const { workspace, wording } = scope;
  const ids = workspace.unfinishedIds.filter(
    (id) => !listed.some((row) => row.conversationId === id),
  );
  if (ids.length === 0) return nothing;
  const draw = (id: string): unknown => {
    const { reply, note } = workspace.draftOf(id);
    const words = workspace.outbox.of(id)[0]?.text ?? (reply || note);
    const content = html`<span class="sr-desk-about" dir="auto">${words}</span>
      <span class="sr-desk-tags">${unfinishedTag(scope, id)}</span>`;
    return rowButton(scope, id, content);
  };
  return html`<h3>${wording.text('deskUnfinished')}</h3>
    <ul>
      ${repeat(ids, (id) => id, draw)}
    </ul>`;
}

function agentTemplate(scope: DeskScope): unknown {
  const { workspace, wording } = scope;
  const { agent, session } = workspace;
  if (session.ownQueues) return nothing;
  const rows =
    agent === 'loading'
      ? html`<p class="sr-desk-aside">${wording.text('deskLoading')}</p>`
      : agent && [rowsTemplate(scope, agent.rows, 'deskNone'), moreTemplate(scope, agent)];
  return html`<h3>
      <button aria-expanded=${!!agent} @click=${() => workspace.showAgentList(!agent)}>
        ${wording.text('deskWithAgent')}${drawIcon('chevron')}
      </button>
    </h3>
    ${rows}`;
}

export function listTemplate(scope: DeskScope): unknown {
  const { workspace, wording } = scope;
  const { people = { rows: [], hasMore: false }, agent, session } = workspace;
  const waiting = people.rows.filter(({ staff }) => !staff);
  const mine = people.rows.filter((row) => workspace.isMine(row));
  const others = people.rows.filter((row) => row.staff && !workspace.isMine(row));
  const listed = [...people.rows, ...(typeof agent === 'object' ? agent.rows : [])];
  return html`<section class="sr-desk-list" part="list" aria-label=${wording.text('deskInbox')}>
    <div class="sr-desk-head">
      <h2 tabindex="-1">${wording.text('deskInbox')}</h2>
      <bdi class="sr-desk-me">${session.staff.name}</bdi>
    </div>
    <div class="sr-desk-rows" @keydown=${moveFocus}>
      ${unfinishedTemplate(scope, listed)} ${groupTemplate(scope, 'deskMine', mine)}
      ${groupTemplate(scope, 'deskWaiting', waiting)}
      ${groupTemplate(scope, 'deskColleagues', others)} ${moreTemplate(scope, people)}
      ${agentTemplate(scope)}
    </div>
  </section>`;
}
