import { ToolError } from '../../contracts/agent.js';
import type { SendingPage } from '../../contracts/tables/conversations.js';
import type { Refusal } from '../../domain/conversations/approvals.js';
import { isUnanswered, pageLeft, storeOutcome } from '../../domain/conversations/page-calls.js';
import type { Run, Write } from '../run/run.js';

export const DEFAULT_PAGE_TIMEOUT_MS = 30_000;
/** Long enough for a page to reconnect or reload. */
const CLAIM_WAIT_MS = 15_000;
/** How long the sender's page has before the one in which the user approved is asked. */
const STAND_IN_WAIT_MS = 3_000;

export interface PageCall {
  id: string;
  name: string;
  /** As JSON. */
  arguments: string;
  timeoutMs: number;
}

/** Has the page that sent a turn's message run its calls. The page may be on any node. */
export class PageRunner {
  private pageId: string | undefined;

  constructor(
    private readonly run: Run,
    page: SendingPage | null,
  ) {
    this.pageId = page?.id;
  }

  /** For a call that the journal has as running. Rejects with a `ToolError`. */
  async execute(call: PageCall): Promise<unknown> {
    try {
      return await this.askAndWait(call);
    } catch (cause) {
      if (cause instanceof ToolError) throw cause;
      const { code, message } = pageLeft(call.name);
      throw new ToolError(code, message, { cause });
    }
  }

  private async askAndWait(call: PageCall): Promise<unknown> {
    const { run } = this;
    const { id, name, timeoutMs } = call;
    await this.offer(id, this.pageId);
    const claimWaitMs = Math.min(CLAIM_WAIT_MS, timeoutMs);
    const steps: [afterMs: number, step: () => Promise<void>][] = [
      [Math.min(STAND_IN_WAIT_MS, claimWaitMs / 2), () => this.offerToStandIn(call)],
      [claimWaitMs, () => this.giveUp(id, 'unclaimed', notOpen(name))],
      [timeoutMs, () => this.giveUp(id, 'any', timedOut(call))],
    ];
    const due: (() => Promise<void>)[] = [];
    const timers = steps.map(([afterMs, step]) =>
      setTimeout(() => {
        due.push(step);
        run.wake();
      }, afterMs),
    );
    try {
      for (;;) {
        const woken = run.nextWake();
        for (const step of due.splice(0)) await step();
        const answer = await run.query((db) =>
          db
            .selectFrom('tool_calls')
            .select(['result', 'error'])
            .where('id', '=', id)
            .where('page_answered', '=', true)
            .executeTakeFirst(),
        );
        if (answer?.error) throw new ToolError(answer.error.code, answer.error.message);
        if (answer) return answer.result?.value;
        await woken;
      }
    } finally {
      timers.forEach(clearTimeout);
    }
  }

  private offer(callId: string, pageId: string | undefined): Promise<void> {
    return this.write(async (change, conversation) => {
      const { numUpdatedRows } = await change.tx
        .updateTable('tool_calls')
        .set({ page_id: pageId })
        .where('id', '=', callId)
        .where('claimed_by', 'is', null)
        .executeTakeFirstOrThrow();
      if (numUpdatedRows === 0n) return;
      this.pageId = pageId;
      change.save(conversation, { kind: 'page-calls-changed' });
    });
  }

  private async offerToStandIn({ id, name }: PageCall): Promise<void> {
    const { run } = this;
    const turn = await run.query((db) =>
      db
        .selectFrom('turns')
        .select('approving_page')
        .where('conversation_key', '=', run.key)
        .where('id', '=', run.turnId)
        .executeTakeFirst(),
    );
    if (turn?.approving_page?.tools.includes(name)) await this.offer(id, turn.approving_page.id);
  }

  /** Under the conversation's lock, so that no page can claim a call that is reported as not run. */
  private giveUp(callId: string, which: 'unclaimed' | 'any', error: Refusal): Promise<void> {
    return this.write(async (change, conversation) => {
      const call = await change.tx
        .selectFrom('tool_calls')
        .select('claimed_by')
        .where('id', '=', callId)
        .where(isUnanswered)
        .executeTakeFirst();
      if (!call || (which === 'unclaimed' && call.claimed_by !== null)) return;
      await storeOutcome(change, conversation, callId, { error });
      change.save(conversation, { kind: 'page-calls-changed' });
    });
  }

  private write(work: Write<void>): Promise<void> {
    return this.run.inOrder(() => this.run.write(work));
  }
}

function notOpen(name: string): Refusal {
  return { code: 'tool_failed', message: `${name} did not run: the user's page is not open.` };
}

function timedOut({ name, timeoutMs }: PageCall): Refusal {
  const message = `The user's page did not finish ${name} in ${timeoutMs} ms. It may have succeeded.`;
  return { code: 'outcome_unknown', message };
}
