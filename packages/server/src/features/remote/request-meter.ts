import { SpanKind } from '@opentelemetry/api';
import type { EndpointEvent } from '@sunroom/core';
import type { Turn } from '../../contracts/agent.js';
import { startSpan, type TurnSpan } from '../../platform/tracing.js';
import { estimateTokens, tokensInBytes } from '../agents/token-estimate.js';
import type { RemoteSettings } from './config.js';

/** Gives each of a turn's requests a span, and estimates the tokens of one that is cut off. */
export class RequestMeter {
  private span: TurnSpan | undefined;

  constructor(
    private readonly turn: Turn,
    private readonly settings: RemoteSettings,
  ) {}

  /** The headers that put the endpoint's spans under that of the request under way. */
  traceHeaders(): Record<string, string> {
    return this.span?.carrier() ?? {};
  }

  async *measure(events: AsyncIterable<EndpointEvent>): AsyncGenerator<EndpointEvent> {
    const { turn } = this;
    const span = (this.span = this.startSpan());
    let outputBytes = 0;
    let isCounted = false;
    // An endpoint tells its tokens at the end, so stopping every reply must not make them free.
    const cutOff = (): void => {
      if (isCounted) return;
      isCounted = true;
      turn.emit({
        type: 'usage',
        model: 'remote',
        inputTokens: estimateTokens([...turn.messages.map(({ text }) => text), turn.text]),
        outputTokens: tokensInBytes(outputBytes),
        estimated: true,
      });
    };
    turn.signal.addEventListener('abort', cutOff);
    try {
      for await (const event of events) {
        if (event.type === 'text' || event.type === 'reasoning')
          outputBytes += Buffer.byteLength(event.text);
        if (event.type === 'usage') isCounted = true;
        yield event;
      }
    } catch (error) {
      if (outputBytes > 0) cutOff();
      if (!turn.signal.aborted) span?.fail(error);
      throw error;
    } finally {
      turn.signal.removeEventListener('abort', cutOff);
      span?.end();
    }
  }

  private startSpan(): TurnSpan | undefined {
    const { hostname, port, protocol } = new URL(this.settings.url);
    const attributes = {
      'gen_ai.operation.name': 'invoke_agent',
      'gen_ai.provider.name': this.settings.protocol,
      'gen_ai.conversation.id': this.turn.conversationId,
      'server.address': hostname,
      'server.port': Number(port || (protocol === 'https:' ? 443 : 80)),
    };
    return startSpan('invoke_agent', attributes, SpanKind.CLIENT);
  }
}
