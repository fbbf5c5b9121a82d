import type { GatewayEvent } from '../../contracts/events.js';

export type Labels = Record<string, string>;

export interface EventTypeDefinition {
  name: string;
  /** Throws, with words for the caller, if a subscription to this type cannot have these labels. */
  checkLabels?(labels: Labels): void;
}

const gatewayEventTypes: Record<GatewayEvent['type'], true> = {
  'user.created': true,
  'user.authenticated': true,
  'profile.synced': true,
  'conversation.created': true,
  'message.completed': true,
  'message.feedback': true,
  'message.posted': true,
  'message.unread': true,
  'message.received': true,
  'conversation.handed_off': true,
  'conversation.taken': true,
  'conversation.unanswered': true,
  'conversation.handed_back': true,
  'tool.called': true,
  'tool.rejected': true,
};

const transactionSteps = ['created', 'broadcast', 'pending', 'replaced', 'confirmed', 'failed'];

/** CDP's types can be subscribed to without the wallet plug-in, though only it emits them. */
const walletEventTypes = [
  ...transactionSteps.map((step) => `wallet.transaction.${step}`),
  ...['transaction', 'message', 'hash', 'typed_data'].map((kind) => `wallet.${kind}.signed`),
  'wallet.delegation.created',
  'wallet.delegation.revoked',
  'wallet.activity.detected',
  'wallet.activity.multi',
];

export function builtInEventTypes(): EventTypeDefinition[] {
  return [
    ...[...Object.keys(gatewayEventTypes), ...walletEventTypes].map((name) => ({ name })),
    {
      name: 'onchain.activity.detected',
      checkLabels({ network }) {
        if (!network) throw new Error('the label network is required');
      },
    },
  ];
}

/** A gateway event in the style of CDP's bodies. Each of its ids and names is also a label. */
export function describeEvent(
  { partner, type, ...fields }: GatewayEvent,
  at: Date,
): { body: object; labels: Labels } {
  const entries = Object.entries<string | null>(fields).map(
    ([name, value]) => [name.replace(/[A-Z]/g, '_$&').toLowerCase(), value] as const,
  );
  return {
    body: { type, partner, ...Object.fromEntries(entries), occurred_at: at.toISOString() },
    labels: Object.fromEntries(entries.filter((entry): entry is [string, string] => !!entry[1])),
  };
}

/** Hexadecimal values ignore case, since an address may come with or without its checksum. */
export function labelsMatch(wanted: Labels, actual: Labels): boolean {
  const fold = (value: string): string => (/^0x/i.test(value) ? value.toLowerCase() : value);
  const folded = new Map(Object.entries(actual).map(([name, value]) => [name, fold(value)]));
  return Object.entries(wanted).every(([name, value]) => folded.get(name) === fold(value));
}
