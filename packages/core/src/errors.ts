/** Every code, and whether the same call may succeed later as it is. */
const retryableByCode = {
  // The caller's input or timing.
  invalid_option: false,
  invalid_argument: false,
  invalid_profile: false,
  unsupported: false,
  destroyed: false,
  listener_failed: false,
  // The connection.
  connection_lost: true,
  timeout: true,
  still_queued: true,
  invalid_frame: false,
  partner_refused: false,
  // Signing in.
  provider_failed: true,
  token_refused: false,
  token_expired: true,
  auth_required: false,
  signed_out: false,
  user_changed: false,
  invalid_code: false,
  code_expired: false,
  code_not_sent: true,
  // Messages and turns.
  not_found: false,
  conflict: false,
  limit_exceeded: false,
  rate_limited: true,
  approval_required: false,
  turn_failed: true,
  interrupted: true,
  cancelled: false,
  server_error: true,
} as const;

export type ErrorCode = keyof typeof retryableByCode;

/** One of the gateway's `limits`, by the name of its setting. */
export interface Limit {
  name: string;
  max: number;
  /** For a daily budget: when it starts afresh, as ISO 8601. */
  resetsAt?: string;
}

export interface SunroomErrorOptions {
  cause?: unknown;
  /** Overrides the code's default. */
  retryable?: boolean;
  retryAfterMs?: number;
  limit?: Limit;
}

/** Every failure of the client. Branch on `code`; the message is for developers. */
export class SunroomError extends Error {
  override readonly name = 'SunroomError';
  readonly code: ErrorCode;
  readonly retryable: boolean;
  readonly retryAfterMs: number | undefined;
  /** With `limit_exceeded` or a spent budget from a gateway, the limit that was passed. */
  readonly limit?: Limit;

  constructor(code: ErrorCode, message: string, options: SunroomErrorOptions = {}) {
    super(message, { cause: options.cause });
    this.code = code;
    this.retryable = options.retryable ?? retryableByCode[code];
    this.retryAfterMs = options.retryAfterMs;
    this.limit = options.limit;
  }
}

export function isErrorCode(code: unknown): code is ErrorCode {
  return typeof code === 'string' && Object.hasOwn(retryableByCode, code);
}

/** Passes a `SunroomError` through, and wraps anything else without quoting it. */
export function toSunroomError(cause: unknown, code: ErrorCode, message: string): SunroomError {
  return cause instanceof SunroomError ? cause : new SunroomError(code, message, { cause });
}

export function hasCode(error: unknown, code: ErrorCode): boolean {
  return error instanceof SunroomError && error.code === code;
}

/** Refuses a caller's argument, with words that name it. */
export function checkArgument(isValid: unknown, message: string): asserts isValid {
  if (!isValid) throw new SunroomError('invalid_argument', message);
}

export function destroyed(): SunroomError {
  return new SunroomError('destroyed', 'The client has been destroyed. Create a new one.');
}

export function userChanged(): SunroomError {
  return new SunroomError('user_changed', 'Another user has signed in.');
}
