import { z } from 'zod';

const KiB = 1024;
const MiB = 1024 * KiB;

const limit = (fallback: number, min = 1): z.ZodDefault<z.ZodInt32> =>
  z.int32().min(min).default(fallback);

const byteLimit = (fallback: number): z.ZodDefault<z.ZodInt> => z.int().min(1).default(fallback);
const budget = z.int().min(1).optional();
const followsSockets = z.int32().min(1).optional();

/** "Client" is a client's network address. A limit with no such ending is for one user. */
const givenLimits = z.strictObject({
  messageCharacters: limit(100_000),
  filesPerMessage: limit(10, 0),
  fileBytes: limit(10 * MiB),
  messageFileBytes: limit(25 * MiB),
  /** The JSON of a message's `context`, and that of its `action`. */
  contextBytes: limit(64 * KiB),
  /** What a socket may send before `sdk.session.create`. */
  handshakeBytes: limit(16 * KiB),
  /** How far a reader may fall behind before it is dropped. */
  unreadBytes: limit(4 * MiB),
  /** What a node holds of frames that are arriving or being handled. */
  unfinishedBytes: byteLimit(96 * MiB),
  /** A page of messages. It always has at least one message, with its replies. */
  pageBytes: limit(256 * KiB),
  /** The files of one visitor's session, with its unused uploads. */
  storedBytes: byteLimit(50 * MiB),
  /** The same for all visitors from one address. */
  storedBytesPerClient: byteLimit(500 * MiB),
  /** The same for a signed-in user. */
  storedBytesPerUser: byteLimit(1024 * MiB),

  messagesPerMinute: limit(60),
  messagesPerMinutePerClient: limit(600),
  messagesPerMinutePerPartner: limit(60_000),
  /** Of a conversation, or of the list of them. */
  readsPerMinute: limit(300),
  readsPerMinutePerClient: followsSockets,
  runningTurns: limit(10),
  runningTurnsPerClient: limit(100),
  runningTurnsPerPartner: limit(5000),
  socketsPerClient: limit(500),
  socketsPerPartner: limit(50_000),
  /** New sessions. Resuming one does not count. */
  sessionsPerMinutePerClient: followsSockets,
  sessionsPerMinutePerPartner: followsSockets,
  /** To one email address or phone number. */
  codesPerHour: limit(5),
  codesPerHourPerClient: limit(50),
  codesPerHourPerPartner: limit(5000),

  /** A model's input and output together, in a day of UTC. A visitor's session counts as a user. */
  tokensPerDay: budget,
  /** All of a partner's visitors together, since a visitor can always start a new session. */
  tokensPerDayForVisitors: budget,
  tokensPerDayPerPartner: budget,

  // Each node counts the rest by itself.
  /** Sockets that have no session yet. */
  handshakesPerClient: followsSockets,
  handshakesPerNode: limit(10_000),
  /** To each HTTP route, and to `/ws`. */
  requestsPerMinutePerClient: followsSockets,
  /** Signed requests to the management API. */
  apiRequestsPerMinutePerPartner: limit(30_000),
  /** By one member of staff, in the inbox. */
  staffRequestsPerMinute: limit(1500),
});

/** By default, as many clients as may be connected can all come back at once after a restart. */
export const limitsSchema = givenLimits.transform((given) => ({
  ...given,
  handshakesPerClient: given.handshakesPerClient ?? perSocket(1, given.socketsPerClient),
  sessionsPerMinutePerClient:
    given.sessionsPerMinutePerClient ?? perSocket(2, given.socketsPerClient),
  sessionsPerMinutePerPartner:
    given.sessionsPerMinutePerPartner ?? perSocket(2, given.socketsPerPartner),
  requestsPerMinutePerClient:
    given.requestsPerMinutePerClient ?? perSocket(6, given.socketsPerClient),
  readsPerMinutePerClient: given.readsPerMinutePerClient ?? perSocket(6, given.socketsPerClient),
}));

/** Few sockets do not lower a limit, since one socket may come and go often. */
function perSocket(uses: number, sockets: number): number {
  return Math.min(uses * Math.max(sockets, 500), 2 ** 31 - 1);
}

export type Limits = z.output<typeof limitsSchema>;

/** The budgets of tokens, which alone may be unset. */
export type BudgetName = Extract<keyof Limits, `tokensPerDay${string}`>;

export type LimitName = Exclude<keyof Limits, BudgetName>;

export interface LimitSettings {
  limits: Limits;
  /** False lifts the limits, for load tests. */
  rateLimits: boolean;
}
