import { createAllowances } from './allowances.js';
import { bound } from './bounds.js';
import { countUse, type CounterDeps } from './counters.js';
import type { LimitSettings } from './settings.js';
import { createSlots, type SlotDeps } from './slots.js';

export interface Caller {
  partner: string;
  /** A user's id, or a visitor's session's. */
  owner: string;
  /** From `clientAddress`. */
  address: string;
}

/** Each call fails with `rate_limited` past a limit. What a `hold` resolves to frees its slot. */
export interface RateLimiter {
  takeMessage(caller: Caller): Promise<void>;
  /** At the rate of messages, but counted apart: a user who is refused those may still ask. */
  takeHandOff(caller: Caller): Promise<void>;
  /** Likewise, since each change of mind is a webhook. */
  takeFeedback(caller: Caller): Promise<void>;
  takeRead(caller: Caller): Promise<void>;
  takeSession(caller: Omit<Caller, 'owner'>): Promise<void>;
  /** Counts on this node alone. `route` is a name from the code. Returns a refund. */
  takeRequest(address: string, route: string): () => void;
  /** Counts on this node alone. */
  takeApiRequest(partner: string): void;
  /** Counts on this node alone. */
  takeStaffRequest(partner: string, staffId: string): void;
  holdTurn(caller: Caller): Promise<() => void>;
  holdSocket(caller: Omit<Caller, 'owner'>): Promise<() => void>;
}

const unlimited: RateLimiter = {
  takeMessage: () => Promise.resolve(),
  takeHandOff: () => Promise.resolve(),
  takeFeedback: () => Promise.resolve(),
  takeRead: () => Promise.resolve(),
  takeSession: () => Promise.resolve(),
  takeRequest: () => () => {},
  takeApiRequest: () => {},
  takeStaffRequest: () => {},
  holdTurn: () => Promise.resolve(() => {}),
  holdSocket: () => Promise.resolve(() => {}),
};

export function createRateLimiter(
  deps: CounterDeps & SlotDeps & { settings: LimitSettings },
): RateLimiter {
  const { limits, rateLimits } = deps.settings;
  if (!rateLimits) return unlimited;
  const slots = createSlots(deps);
  const allowances = createAllowances(deps);

  const takeAtMessageRate = (
    { partner, owner, address }: Caller,
    ...kind: string[]
  ): Promise<void> =>
    countUse(
      deps,
      [
        bound(limits, 'messagesPerMinute', owner, ...kind),
        bound(limits, 'messagesPerMinutePerClient', partner, address, ...kind),
        bound(limits, 'messagesPerMinutePerPartner', partner, ...kind),
      ],
      60_000,
    );

  return {
    takeMessage: (caller) => takeAtMessageRate(caller),
    takeHandOff: (caller) => takeAtMessageRate(caller, 'hand-off'),
    takeFeedback: (caller) => takeAtMessageRate(caller, 'feedback'),
    takeRead: ({ partner, owner, address }) =>
      countUse(
        deps,
        [
          bound(limits, 'readsPerMinute', owner),
          bound(limits, 'readsPerMinutePerClient', partner, address),
        ],
        60_000,
      ),
    takeSession: ({ partner, address }) =>
      countUse(
        deps,
        [
          bound(limits, 'sessionsPerMinutePerClient', partner, address),
          bound(limits, 'sessionsPerMinutePerPartner', partner),
        ],
        60_000,
      ),
    takeRequest: (address, route) =>
      allowances.take(bound(limits, 'requestsPerMinutePerClient', address, route)),
    takeApiRequest: (partner) =>
      void allowances.take(bound(limits, 'apiRequestsPerMinutePerPartner', partner)),
    takeStaffRequest: (partner, staffId) =>
      void allowances.take(bound(limits, 'staffRequestsPerMinute', partner, staffId)),
    holdTurn: ({ partner, owner, address }) =>
      slots.hold([
        bound(limits, 'runningTurns', owner),
        bound(limits, 'runningTurnsPerClient', partner, address),
        bound(limits, 'runningTurnsPerPartner', partner),
      ]),
    holdSocket: ({ partner, address }) =>
      slots.hold([
        bound(limits, 'socketsPerClient', partner, address),
        bound(limits, 'socketsPerPartner', partner),
      ]),
  };
}
