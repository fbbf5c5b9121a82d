import { Counter, Gauge, Histogram, Registry } from 'prom-client';

/** Labels hold names from the code and the settings, never from a request. */
export interface Metrics {
  registry: Registry;
  requests: Counter<'route' | 'status'>;
  events: Counter<'type'>;
  codes: Counter<'channel' | 'outcome'>;
  refusals: Counter<'limit'>;
  tokens: Counter<'type'>;
  feedback: Counter<'feedback'>;
  turnSeconds: Histogram<'outcome'>;
  /** Adds a value that is read at each scrape. */
  gauge(name: string, help: string, read: () => number): void;
}

/** A registry of its own, so that gateways share nothing with each other or with their host. */
export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const counter = <Label extends string>(
    name: string,
    help: string,
    ...labelNames: Label[]
  ): Counter<Label> => new Counter({ name, help, labelNames, registers });

  return {
    registry,
    requests: counter('sunroom_http_requests_total', 'HTTP requests.', 'route', 'status'),
    events: counter('sunroom_events_total', 'Sign-ins, messages, tool calls and more.', 'type'),
    codes: counter('sunroom_codes_total', 'Sign-in codes, sent or failed.', 'channel', 'outcome'),
    refusals: counter('sunroom_rate_limited_total', 'Refusals by a rate limit.', 'limit'),
    tokens: counter('sunroom_tokens_total', 'Tokens of models, input or output.', 'type'),
    feedback: counter('sunroom_feedback_total', "Users' ratings of replies.", 'feedback'),
    turnSeconds: new Histogram({
      name: 'sunroom_turn_duration_seconds',
      help: 'How long turns ran on this node.',
      labelNames: ['outcome'],
      buckets: [0.1, 0.5, 1, 2.5, 5, 10, 30, 60, 300],
      registers,
    }),
    gauge(name, help, read) {
      const gauge: Gauge = new Gauge({ name, help, registers, collect: () => gauge.set(read()) });
    },
  };
}
