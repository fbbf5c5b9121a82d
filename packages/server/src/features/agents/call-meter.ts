import { SpanKind } from '@opentelemetry/api';
import type { ModelMessage, TextStreamPart, ToolSet } from 'ai';
import type { Turn } from '../../contracts/agent.js';
import { startSpan, type TurnSpan } from '../../platform/tracing.js';
import type { ModelAgentSettings, ModelInstance } from './config.js';
import { estimateTokens, tokensInBytes } from './token-estimate.js';

interface MeteredRequest {
  model: ModelInstance;
  system: string;
  messages: ModelMessage[];
  tools: ToolSet;
}

interface Counts {
  inputTokens?: number | undefined;
  outputTokens?: number | undefined;
}

/** The conventions' names, where the AI SDK's differ. */
const PROVIDER_NAMES: Record<string, string> = {
  'amazon-bedrock': 'aws.bedrock',
  azure: 'azure.ai.openai',
  google: 'gcp.gen_ai',
  mistral: 'mistral_ai',
  openaiCompatible: 'openai_compatible',
  xai: 'x_ai',
};

const asCount = (count: number | undefined): number | undefined =>
  Number.isSafeInteger(count) && Number(count) >= 0 ? count : undefined;

/** One call of a model: its span, and the one `usage` event that it gives however it ends. */
export class CallMeter {
  private readonly span: TurnSpan | undefined;
  private outputBytes = 0;
  private hasReported = false;

  constructor(
    private readonly turn: Partial<Pick<Turn, 'emit'>>,
    private readonly request: MeteredRequest,
    { maxOutputTokens, temperature }: ModelAgentSettings,
  ) {
    const { modelId } = request.model;
    const [provider = ''] = request.model.provider.split('.');
    const attributes = {
      'gen_ai.operation.name': 'chat',
      'gen_ai.provider.name': PROVIDER_NAMES[provider] ?? provider,
      'gen_ai.request.model': modelId,
      'gen_ai.request.max_tokens': maxOutputTokens,
      'gen_ai.request.temperature': temperature,
    };
    this.span = startSpan(`chat ${modelId}`, attributes, SpanKind.CLIENT);
    this.span?.setText('gen_ai.system_instructions', () => partsOf(request.system));
    this.span?.setText('gen_ai.input.messages', () =>
      request.messages.map(({ role, content }) => ({ role, parts: partsOf(content) })),
    );
  }

  within<Result>(work: () => Result): Result {
    return this.span ? this.span.within(work) : work();
  }

  read(part: TextStreamPart<ToolSet>): void {
    if (part.type === 'text-delta' || part.type === 'reasoning-delta') {
      this.outputBytes += Buffer.byteLength(part.text);
    } else if (part.type === 'tool-input-delta') {
      this.outputBytes += Buffer.byteLength(part.delta);
    } else if (part.type === 'finish-step') {
      this.span?.set({
        'gen_ai.response.id': part.response.id,
        'gen_ai.response.model': part.response.modelId,
        'gen_ai.response.finish_reasons': [part.rawFinishReason ?? part.finishReason],
      });
      this.report(part.usage);
    }
  }

  noteAnswer(content: ModelMessage['content'], finish_reason: string): void {
    const answer = (): object[] => [{ role: 'assistant', parts: partsOf(content), finish_reason }];
    this.span?.setText('gen_ai.output.messages', answer);
  }

  /** Providers give their counts at the end, and charge all the same for a call that is cut off. */
  cutOff(): void {
    this.report({});
  }

  fail(error: unknown): void {
    this.span?.fail(error);
  }

  /** A call that was refused, and so wrote nothing, has cost nothing. */
  end(): void {
    if (this.outputBytes > 0) this.cutOff();
    this.span?.end();
  }

  private report(counts: Counts): void {
    if (this.hasReported) return;
    this.hasReported = true;
    const { model, system, messages, tools } = this.request;
    const input = asCount(counts.inputTokens);
    const output = asCount(counts.outputTokens);
    const estimated = input === undefined || output === undefined;
    const inputTokens = input ?? estimateTokens([system, messages, tools]);
    const outputTokens = output ?? tokensInBytes(this.outputBytes);
    if (inputTokens + outputTokens === 0) return;
    this.span?.set({
      'gen_ai.usage.input_tokens': inputTokens,
      'gen_ai.usage.output_tokens': outputTokens,
      'sunroom.usage.estimated': estimated,
    });
    const usage = { model: model.modelId, inputTokens, outputTokens };
    this.turn.emit?.({ type: 'usage', ...usage, ...(estimated && { estimated }) });
  }
}

/** In the conventions' form. Of a file, only its kind is told. */
function partsOf(content: ModelMessage['content']): object[] {
  if (typeof content === 'string') return [{ type: 'text', content }];
  return content.map((part) => {
    switch (part.type) {
      case 'text':
      case 'reasoning':
        return { type: part.type, content: part.text };
      case 'tool-call':
        return {
          type: 'tool_call',
          id: part.toolCallId,
          name: part.toolName,
          arguments: part.input,
        };
      case 'tool-result':
        return { type: 'tool_call_response', id: part.toolCallId, response: part.output };
      default:
        return { type: part.type };
    }
  });
}
