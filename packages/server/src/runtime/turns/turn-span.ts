import { SunroomError } from '@sunroom/core';
import type { TurnUsage } from '../../contracts/agent.js';
import { startTrace, type TraceSettings, type TurnSpan } from '../../platform/tracing.js';
import type { Run } from '../run/run.js';

/** The span of a whole run, which ends with it. */
export class RunSpan {
  private inputTokens = 0;
  private outputTokens = 0;
  private reply = '';
  private error: unknown;

  /** Undefined if nobody collects traces. */
  static start(settings: TraceSettings, run: Run, asked: string): RunSpan | undefined {
    if (run.isAborted) return undefined;
    const span = startTrace(settings, 'invoke_agent', {
      'gen_ai.operation.name': 'invoke_agent',
      'gen_ai.provider.name': 'sunroom',
      'gen_ai.conversation.id': run.conversation.id,
      'sunroom.partner': run.conversation.partner,
      'sunroom.turn.id': run.turnId,
    });
    span?.setText('gen_ai.input.messages', () => [message('user', asked)]);
    return span && new RunSpan(span, run);
  }

  private constructor(
    private readonly span: TurnSpan,
    run: Run,
  ) {
    // Later than the other listeners, which count the tokens of a call that is stopped.
    run.signal.addEventListener('abort', () => queueMicrotask(this.end.bind(this, run.ending)));
  }

  run(work: () => Promise<void>): Promise<void> {
    return this.span.within(work).catch((error: unknown) => {
      this.error = error;
      throw error;
    });
  }

  addUsage({ inputTokens, outputTokens }: TurnUsage): void {
    this.span.set({
      'gen_ai.usage.input_tokens': (this.inputTokens += inputTokens),
      'gen_ai.usage.output_tokens': (this.outputTokens += outputTokens),
    });
  }

  addText(chunk: string): void {
    if (this.span.includesText) this.reply += chunk;
  }

  private end(ending: Run['ending']): void {
    const { span } = this;
    const outcome = ending ?? 'stopped';
    span.set({ 'sunroom.turn.outcome': outcome });
    span.setText('gen_ai.output.messages', () => [
      {
        ...message('assistant', this.reply),
        finish_reason: ending === 'completed' ? 'stop' : outcome,
      },
    ]);
    // A turn that ran out of time was failed from outside, and its agent threw nothing.
    if (ending === 'failed') span.fail(this.error ?? new SunroomError('timeout', 'It timed out.'));
    span.end();
  }
}

function message(role: string, content: string): object {
  return { role, parts: [{ type: 'text', content }] };
}
