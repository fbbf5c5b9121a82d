import {
  context,
  createContextKey,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Context,
  type Span,
} from '@opentelemetry/api';

export interface TraceSettings {
  includeText: boolean;
}

/** Set in the context of every span of a traced turn, and nowhere else. */
const SETTINGS_KEY = createContextKey('sunroom trace settings');

/** A span of a turn. What a person wrote can enter it only through `setText` and `fail`. */
export class TurnSpan {
  constructor(
    private readonly span: Span,
    private readonly scope: Context,
    readonly includesText: boolean,
  ) {}

  /** For ids, counts, and names from the code or the settings. */
  set(attributes: Attributes): void {
    this.span.setAttributes(attributes);
  }

  /** Sets the value as JSON, if the settings ask for text. */
  setText(name: string, read: () => unknown): void {
    if (!this.includesText) return;
    try {
      this.span.setAttribute(name, JSON.stringify(read()));
    } catch {
      // A tool's result need not be JSON, and a trace must not fail the tool.
      this.span.setAttribute(name, '"(not JSON)"');
    }
  }

  /** An error's message and stack can quote what a patient wrote, so they count as text. */
  fail(error: unknown): void {
    if (!this.span.isRecording()) return;
    this.span.setAttribute('error.type', typeOfError(error));
    const shown = this.includesText && error instanceof Error ? error : undefined;
    this.span.setStatus({ code: SpanStatusCode.ERROR, message: shown?.message });
    if (shown) this.span.recordException(shown);
  }

  /** Spans that `work` starts, ours or another library's, are this one's children. */
  within<Result>(work: () => Result): Result {
    return context.with(this.scope, work);
  }

  /** The fields, such as `traceparent`, that make another service's spans this one's children. */
  carrier(): Record<string, string> {
    return carrierOf(this.scope);
  }

  end(): void {
    if (this.span.isRecording()) this.span.end();
  }
}

function typeOfError(error: unknown): string {
  if (!(error instanceof Error)) return '_OTHER';
  const { code } = error as { code?: unknown };
  // Only the codes that Sunroom has fixed. Another error's may be any text.
  const isOurs = error.name === 'SunroomError' || error.name === 'ToolError';
  return isOurs && /^[a-z_]{1,40}$/.test(String(code)) ? String(code) : error.constructor.name;
}

function open(
  parent: Context,
  name: string,
  kind: SpanKind,
  attributes: Attributes,
): TurnSpan | undefined {
  const settings = parent.getValue(SETTINGS_KEY) as TraceSettings | undefined;
  if (!settings) return undefined;
  const span = trace.getTracer('sunroom').startSpan(name, { kind, attributes }, parent);
  if (!trace.isSpanContextValid(span.spanContext())) return undefined;
  const includesText = settings.includeText && span.isRecording();
  return new TurnSpan(span, trace.setSpan(parent, span), includesText);
}

/**
 * Starts a trace. Whatever is active belongs to a socket or to the turn before, so it is no parent.
 * Undefined if no SDK is registered.
 */
export function startTrace(
  settings: TraceSettings,
  name: string,
  attributes: Attributes,
): TurnSpan | undefined {
  return open(ROOT_CONTEXT.setValue(SETTINGS_KEY, settings), name, SpanKind.INTERNAL, attributes);
}

/** Starts a child of the active span. Undefined outside a traced turn. */
export function startSpan(
  name: string,
  attributes: Attributes,
  kind = SpanKind.INTERNAL,
): TurnSpan | undefined {
  return open(context.active(), name, kind, attributes);
}

/** Runs `work` in the span, if there is one, and ends it. */
export function runInSpan<Result>(
  span: TurnSpan | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!span) return work();
  return span.within(async () => {
    try {
      return await work();
    } catch (error) {
      span.fail(error);
      throw error;
    } finally {
      span.end();
    }
  });
}

/** The same as `TurnSpan.carrier`, for the active span. Empty if there is none. */
export function activeCarrier(): Record<string, string> {
  return carrierOf(context.active());
}

function carrierOf(scope: Context): Record<string, string> {
  const carrier: Record<string, string> = {};
  propagation.inject(scope, carrier);
  return carrier;
}
