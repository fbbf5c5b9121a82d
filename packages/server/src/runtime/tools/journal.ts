import type { Updateable } from 'kysely';
import type { Turn } from '../../contracts/agent.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { CallRow, ToolTables } from '../../contracts/tables/tools.js';
import { aboutCall, type Refusal } from '../../domain/conversations/approvals.js';
import {
  approvalChanged,
  consentRecord,
  stepChanged,
} from '../../domain/conversations/call-work.js';
import type { Change, Transact } from '../../domain/conversations/change.js';
import { approvalItem, callItem } from '../../domain/conversations/tool-items.js';
import { retryDuringOutage } from '../../platform/database/unavailable.js';
import type { Services } from '../../platform/services.js';
import type { Reply } from '../run/reply.js';
import type { Run } from '../run/run.js';
import type { TurnOutput } from '../run/turn-output.js';
import { citeAgain } from './cited.js';

export type JournalDeps = Pick<Services, 'emit' | 'now'> & {
  transact: Transact;
  /** Aborts just before the database closes. */
  closed: AbortSignal;
  settings: { approvalTimeoutMs: number };
};

export type NewCall = Pick<
  CallRow,
  | 'id'
  | 'name'
  | 'server_label'
  | 'input'
  | 'arguments'
  | 'idempotency_key'
  | 'may_have_run'
  | 'wording'
>;

export type Outcome =
  { status: 'succeeded'; result: string } | { status: 'failed' | 'unknown'; error: Refusal };

type CallState = Updateable<ToolTables['tool_calls']> & Pick<CallRow, 'status'>;

/** The stored record of one turn's tool calls. Each step is written before it is acted on. */
export class Journal {
  /** The markers that each running call has been given. */
  private readonly cited = new Map<string, Set<string>>();

  constructor(
    private readonly deps: JournalDeps,
    private readonly run: Run,
    private readonly reply: Reply,
    private readonly replyTo: string,
    private readonly output: TurnOutput,
    /** The calls whose steps the reply starts with, from the attempts that it replaces. */
    private readonly replacedCalls: readonly CallRow[],
  ) {}

  /** `turn.cite` for a call's tool. What it cites is recorded with its result. */
  citeFor(callId: string): Turn['cite'] {
    const markers = new Set<string>();
    this.cited.set(callId, markers);
    return (source) => {
      const marker = this.output.cite(source);
      markers.add(marker);
      return marker;
    };
  }

  /** Starts the reply with what the user answered in those that it replaces. */
  async showEarlierConsent(): Promise<void> {
    const { run, reply } = this;
    const work = consentRecord(this.replacedCalls);
    if (work.length === 0) return;
    await run.inOrder(async () => {
      const messageId = await reply.open();
      await run.write((change, conversation) => {
        change.save(conversation, { kind: 'work', turnId: run.turnId, messageId, work });
        return Promise.resolve();
      });
    });
  }

  /** The last time that this call started in an attempt at answering the same message. */
  lastAttempt(idempotencyKey: string): Promise<CallRow | undefined> {
    return this.run.query((db) =>
      db
        .selectFrom('tool_calls')
        .selectAll()
        .where('conversation_key', '=', this.run.key)
        .where('reply_to', '=', this.replyTo)
        .where('idempotency_key', '=', idempotencyKey)
        .where('status', 'in', ['running', 'succeeded', 'unknown'])
        .orderBy('sequence', 'desc')
        .executeTakeFirst(),
    );
  }

  refuse(call: NewCall, refusal: Refusal): Promise<void> {
    return this.run.inOrder(async () => {
      const step = JSON.stringify(await this.reply.placeStep());
      await this.run.write(async (change, conversation) => {
        const error = JSON.stringify(refusal);
        const row = await this.put(change, call, { status: 'refused', error, step });
        change.save(conversation, ...stepChanged(row));
        const about = aboutCall(conversation, row);
        await this.deps.emit(change.tx, { type: 'tool.rejected', ...about, code: refusal.code });
      });
    });
  }

  /** Notes that the call takes the result of an earlier attempt. */
  reuse(call: NewCall, earlier: CallRow): Promise<CallRow> {
    const result = citeAgain(
      { cite: this.citeFor(call.id) },
      earlier.result,
      earlier.sources ?? [],
    );
    const state = { status: 'succeeded' as const, result, sources: this.takeSources(call.id) };
    // The tool ran once, so it is shown once.
    const isShown = this.replacedCalls.some(
      ({ idempotency_key, status }) =>
        idempotency_key === call.idempotency_key && status === 'succeeded',
    );
    return this.run.inOrder(async () => {
      const step = isShown ? null : JSON.stringify(await this.reply.placeStep());
      return this.run.write(async (change, conversation) => {
        const row = await this.put(change, call, { ...state, step });
        change.save(conversation, ...stepChanged(row));
        return row;
      });
    });
  }

  /** Asks the user for approval. Resolves to the call once it is approved, refused or expired. */
  async ask(call: NewCall): Promise<CallRow> {
    const { run, reply } = this;
    const { now, settings } = this.deps;
    return run.awaitApproval(
      async () => {
        const messageId = await reply.open();
        // The message ends here: a base client shows nothing as finished while one streams.
        await reply.finish({
          before: async (change, conversation) => {
            const row = await this.put(change, call, {
              status: 'asking',
              asked_in: messageId,
              expires_at: new Date(now() + settings.approvalTimeoutMs),
            });
            const shown = { turnId: run.turnId, messageId, item: approvalItem(row) };
            change.save(
              conversation,
              ...approvalChanged(row),
              { kind: 'item-added', ...shown },
              { kind: 'item-done', ...shown },
            );
          },
        });
      },
      (db) =>
        db
          .selectFrom('tool_calls')
          .selectAll()
          .where('id', '=', call.id)
          .where('status', '!=', 'asking')
          .executeTakeFirst(),
    );
  }

  /** Ends an approved call that has nothing to run. */
  async takeAnswer(call: NewCall): Promise<void> {
    const { run } = this;
    await run.inOrder(() => run.write((change) => this.put(change, call, { status: 'succeeded' })));
  }

  start(call: NewCall): Promise<void> {
    const { run, reply } = this;
    return run.inOrder(async () => {
      const place = await reply.placeStep();
      const { messageId } = place;
      const state = { status: 'running' as const, ran_in: messageId, step: JSON.stringify(place) };
      await run.write(async (change, conversation) => {
        const row = await this.put(change, call, state);
        const item = callItem(row);
        change.save(conversation, { kind: 'item-added', turnId: run.turnId, messageId, item });
        change.save(conversation, ...stepChanged(row));
      });
    });
  }

  /** What a tool did is recorded even if its turn has ended meanwhile, so that a retry knows. */
  finish(id: string, outcome: Outcome): Promise<void> {
    const { closed, transact } = this.deps;
    const sources = this.takeSources(id);
    return retryDuringOutage(closed, () =>
      transact(async (change) => {
        const conversation = await change.lock(this.run.key);
        if (conversation) await this.saveOutcome(change, conversation, id, { ...outcome, sources });
      }),
    );
  }

  /** As JSON. */
  private takeSources(callId: string): string | null {
    const markers = this.cited.get(callId);
    this.cited.delete(callId);
    return markers?.size ? JSON.stringify(this.output.sourcesOf(markers)) : null;
  }

  private async saveOutcome(
    change: Change,
    conversation: Conversation,
    id: string,
    outcome: Outcome & { sources: string | null },
  ): Promise<void> {
    const { run } = this;
    const ended = conversation.run_id !== run.id;
    // The call was marked as unknown when its turn ended.
    if (ended && outcome.status === 'unknown') return;
    const row = await change.tx
      .updateTable('tool_calls')
      .set('error' in outcome ? { ...outcome, error: JSON.stringify(outcome.error) } : outcome)
      .where('conversation_key', '=', conversation.key)
      .where('id', '=', id)
      .where('status', 'in', ['running', 'unknown'])
      .returningAll()
      .executeTakeFirst();
    if (!row?.ran_in) return;

    const shown = { turnId: run.turnId, messageId: row.ran_in, item: callItem(row) };
    change.save(conversation, ended ? { kind: 'rewritten' } : { kind: 'item-done', ...shown });
    if (!ended) change.save(conversation, ...stepChanged(row));
    const about = aboutCall(conversation, row);
    await this.deps.emit(change.tx, { type: 'tool.called', ...about, outcome: outcome.status });
  }

  private put({ tx }: Change, call: NewCall, state: CallState): Promise<CallRow> {
    const { id, name, server_label, idempotency_key, may_have_run } = call;
    return tx
      .insertInto('tool_calls')
      .values({
        ...{ id, name, server_label, idempotency_key, may_have_run },
        conversation_key: this.run.key,
        turn_id: this.run.turnId,
        reply_to: this.replyTo,
        input: JSON.stringify(call.input),
        arguments: call.arguments,
        wording: call.wording && JSON.stringify(call.wording),
        ...state,
      })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(state))
      .returningAll()
      .executeTakeFirstOrThrow();
  }
}
