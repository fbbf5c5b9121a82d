/** Each `errorType` of the management API, with its HTTP status. */
export const statusByErrorType = {
  invalid_request: 400,
  malformed_transaction: 400,
  policy_in_use: 400,
  unauthorized: 401,
  forbidden: 403,
  policy_violation: 403,
  not_found: 404,
  already_exists: 409,
  conflict: 409,
  idempotency_error: 422,
  rate_limit_exceeded: 429,
  internal_server_error: 500,
  bad_gateway: 502,
  service_unavailable: 503,
} as const;

export type ApiErrorType = keyof typeof statusByErrorType;

export type AdminErrorCode =
  | ApiErrorType
  | 'invalid_option'
  | 'invalid_key'
  | 'network_error'
  | 'unexpected_response'
  | 'invalid_signature'
  | 'stale_webhook';

interface AdminErrorOptions {
  cause?: unknown;
  status?: number;
  correlationId?: string;
  retryable?: boolean;
}

/** Every failure of this package. Branch on `code`: the gateway's `errorType`, or a local one. */
export class AdminError extends Error {
  override readonly name = 'AdminError';
  readonly code: AdminErrorCode;
  /** The HTTP status, if the gateway answered. */
  readonly status: number | undefined;
  /** Finds the request in the gateway's log. */
  readonly correlationId: string | undefined;
  /** Whether the same call may succeed later. */
  readonly retryable: boolean;

  constructor(code: AdminErrorCode, message: string, options: AdminErrorOptions = {}) {
    super(message, { cause: options.cause });
    this.code = code;
    this.status = options.status;
    this.correlationId = options.correlationId;
    this.retryable = options.retryable ?? false;
  }
}
