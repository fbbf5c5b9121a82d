import type { Turn, TurnEvent } from '../contracts/agent.js';
import { denial, type Refusal } from '../domain/conversations/approvals.js';
import type { CallJournal, CallRecord } from '../runtime/tools/caller.js';
import type { NewCall, Outcome } from '../runtime/tools/journal.js';
import type { TestApproval, TestDecision } from './types.js';

type StepStatus = Extract<TurnEvent, { type: 'step' }>['status'];

/** One turn's calls, kept in memory. */
export class MemoryJournal implements CallJournal {
  private readonly started = new Map<string, CallRecord>();

  constructor(
    private readonly output: Pick<Turn, 'emit' | 'cite'>,
    private readonly askUser: (approval: TestApproval) => Promise<TestDecision>,
  ) {}

  citeFor(): Turn['cite'] {
    return (source) => this.output.cite(source);
  }

  lastAttempt(key: string): Promise<CallRecord | undefined> {
    const isAttempt = (call: CallRecord): boolean =>
      call.idempotency_key === key && call.status !== 'failed';
    return Promise.resolve([...this.started.values()].findLast(isAttempt));
  }

  reuse(call: NewCall, earlier: CallRecord): Promise<CallRecord> {
    return Promise.resolve({ ...earlier, ...call });
  }

  async ask(call: NewCall): Promise<CallRecord> {
    const asked = { name: call.name, arguments: JSON.parse(call.arguments) as unknown };
    const { approve, reason, values } = await this.askUser({ ...asked, ...call.wording });
    const error: Refusal | null = approve ? null : denial(reason);
    return { ...call, status: error ? 'refused' : 'approved', result: { value: values }, error };
  }

  /** Only a restart would read it. */
  takeAnswer(): Promise<void> {
    return Promise.resolve();
  }

  refuse(call: NewCall): Promise<void> {
    return this.show(call, 'failed');
  }

  start(call: NewCall): Promise<void> {
    this.started.set(call.id, { ...call, status: 'running', result: null, error: null });
    return this.show(call, 'running');
  }

  async finish(id: string, outcome: Outcome): Promise<void> {
    const call = this.started.get(id);
    if (!call) return;
    call.status = outcome.status;
    if ('result' in outcome) call.result = JSON.parse(outcome.result) as CallRecord['result'];
    await this.show(call, outcome.status);
  }

  private show({ id, name, wording }: NewCall, status: StepStatus): Promise<void> {
    this.output.emit({ type: 'step', id, name, title: wording?.title, status });
    return Promise.resolve();
  }
}
