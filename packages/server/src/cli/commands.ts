export interface Command {
  summary: string;
  /** Lazy, so that a command loads only what it needs. `run` resolves to the exit code, or 0. */
  load(): Promise<{ run(args: string[]): Promise<number | void> }>;
}

export const commands: Record<string, Command> = {
  serve: {
    summary: 'Run a gateway from a config file, or the demo',
    load: () => import('./serve.js'),
  },
  keys: {
    summary: 'Make, list and revoke keys for the management API',
    load: () => import('./management/keys.js'),
  },
  policies: {
    summary: 'Manage and try policies, and read their decisions',
    load: () => import('./management/policies.js'),
  },
  webhooks: {
    summary: 'Manage webhook subscriptions, and read their deliveries',
    load: () => import('./management/webhooks.js'),
  },
  'access-log': {
    summary: "List who read or erased whose data, and verify the log's chain",
    load: () => import('./management/access-log.js'),
  },
  usage: {
    summary: 'Sum tokens and their cost by day, user and model',
    load: () => import('./management/usage.js'),
  },
  chat: {
    summary: 'Chat with a gateway in the terminal',
    load: () => import('./chat.js'),
  },
  'check-token': {
    summary: "Say why a partner's token passes or fails",
    load: () => import('./check-token.js'),
  },
  'assert-key': {
    summary: "Sign a partner's public key, for identity.keyAssertion",
    load: () => import('./assert-key.js'),
  },
};
