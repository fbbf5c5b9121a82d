import type { TextStreamPart, ToolSet } from 'ai';
import type { Turn, TurnEvent } from '../../contracts/agent.js';
import type { ModelAgentSettings } from './config.js';
import { ReasoningFilter } from './reasoning-filter.js';
import { SuggestionFilter } from './suggestion-filter.js';

type StreamPart = TextStreamPart<ToolSet>;
type StepStatus = Extract<TurnEvent, { type: 'step' }>['status'];

/** A turn that a program built for an earlier release has neither. */
export type TurnOutlets = Partial<Pick<Turn, 'emit' | 'cite'>>;

/**
 * Sorts one answer of a model into text, which it yields, and the rest, which it hands to the turn.
 * Each event is emitted only once the text before it has been taken.
 */
export class StepReader {
  private readonly reasoning: ReasoningFilter;
  private readonly suggestions: SuggestionFilter | undefined;
  /** Of the passages that the text being written quotes. They follow that text. */
  private readonly markers = new Set<string>();
  private hasReasoned = false;
  private reasoningGap = '';

  constructor(
    private readonly turn: TurnOutlets,
    private readonly settings: ModelAgentSettings,
  ) {
    this.reasoning = new ReasoningFilter(settings.startsInReasoning);
    this.suggestions = settings.suggestions ? new SuggestionFilter() : undefined;
  }

  *read(part: StreamPart): Generator<string, void, undefined> {
    switch (part.type) {
      case 'text-delta':
        return yield* this.readText(part.text);
      case 'text-end':
        if (this.markers.size > 0) yield* this.readText([...this.markers].join(''));
        return this.markers.clear();
      case 'reasoning-start':
        // Providers send a summary's paragraphs as parts, with nothing between them.
        if (this.hasReasoned) this.reasoningGap = '\n\n';
        return;
      case 'reasoning-delta':
        this.showReasoning(part.text);
        // No text, but it tells the gateway that the agent is at work.
        yield '';
        return;
      case 'source':
        return this.cite(part);
      case 'tool-call':
        return this.showProvidersCall(part, 'running');
      case 'tool-result':
        return this.showProvidersCall(part, part.preliminary ? 'running' : 'succeeded');
      case 'tool-error':
        return this.showProvidersCall(part, 'failed');
      default:
        return;
    }
  }

  /** The text that was held back. Suggestions count only in a turn's last answer. */
  end(isLast: boolean): string {
    const rest = this.reasoning.end();
    if (!this.suggestions) return rest;
    const text = this.suggestions.pass(rest) + this.suggestions.end();
    const { suggestions } = this.suggestions;
    if (isLast && suggestions.length > 0) this.turn.emit?.({ type: 'suggestions', suggestions });
    return text;
  }

  private *readText(chunk: string): Generator<string, void, undefined> {
    for (const { type, text } of this.reasoning.split(chunk)) {
      if (type === 'reasoning') {
        this.showReasoning(text);
        yield '';
      } else {
        if (text) this.hasReasoned = false;
        yield this.suggestions?.pass(text) ?? text;
      }
    }
  }

  private showReasoning(piece: string): void {
    const text = this.hasReasoned ? this.reasoningGap + piece : piece.trimStart();
    if (!this.settings.showReasoning || !piece || !text) return;
    this.hasReasoned = true;
    this.reasoningGap = '';
    this.turn.emit?.({ type: 'reasoning', text });
  }

  private cite(source: Extract<StreamPart, { type: 'source' }>): void {
    const isPage = source.sourceType === 'url';
    const title = source.title?.trim() || (isPage ? source.url : source.filename)?.trim();
    if (!title) return;
    const quoted = source.providerMetadata?.anthropic?.citedText;
    const snippet = typeof quoted === 'string' ? quoted : undefined;
    const marker = this.turn.cite?.({ title, url: isPage ? source.url : undefined, snippet });
    // Other providers write their own links or markers into the text.
    if (marker && snippet !== undefined) this.markers.add(marker);
  }

  private showProvidersCall(
    call: { toolCallId: string; toolName: string; providerExecuted?: boolean },
    status: StepStatus,
  ): void {
    const { toolCallId: id, toolName: name, providerExecuted } = call;
    if (providerExecuted && id && name) this.turn.emit?.({ type: 'step', id, name, status });
  }
}
