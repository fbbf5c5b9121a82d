import { randomBytes, randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { SignJWT } from 'jose';
import { AdminError, statusByErrorType, type ApiErrorType } from './errors';
import { readSecret } from './keys';

export interface Credentials {
  keyId: string;
  /** PKCS#8 or SEC1 PEM, or Ed25519 in base64. Quotes, CRLF and a literal `\n` do no harm. */
  keySecret: string;
}

export interface AdminOptions extends Credentials {
  /** The gateway's address, with its base path if it has one. */
  url: string;
  /** Further attempts after a lost connection, a 429 or a 5xx; 3 by default. */
  retries?: number;
  /** For each attempt; 30,000 by default. */
  timeoutMs?: number;
  fetch?: typeof fetch;
}

export interface CallOptions {
  /** Makes a write happen once across your own retries. The client's retries always share one. */
  idempotencyKey?: string;
  signal?: AbortSignal;
}

export interface RequestOptions extends CallOptions {
  query?: object;
  body?: unknown;
}

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';
export type Send = <Result>(
  method: Method,
  path: string,
  options?: RequestOptions,
) => Promise<Result>;

const tokenLifetimeSeconds = 120;
const firstRetryMs = 200;

/** Returns a function that makes the bearer token for one request. Each token works once. */
export function createSigner(
  credentials: Credentials,
): (method: string, url: string | URL) => Promise<string> {
  const missing = (['keyId', 'keySecret'] as const).find((name) => !credentials[name]);
  if (missing) throw new AdminError('invalid_option', `${missing} is required.`);
  const keyId = credentials.keyId.trim();
  const { key, algorithm } = readSecret(credentials.keySecret);

  return (method, url) => {
    const { host, pathname } = new URL(url);
    const nonce = randomBytes(16).toString('hex');
    const now = Math.floor(Date.now() / 1000);
    return new SignJWT({ sub: keyId, iss: 'cdp', uris: [`${method} ${host}${pathname}`] })
      .setProtectedHeader({ alg: algorithm, kid: keyId, typ: 'JWT', nonce })
      .setIssuedAt(now)
      .setNotBefore(now)
      .setExpirationTime(now + tokenLifetimeSeconds)
      .sign(key);
  };
}

export function createTransport(options: AdminOptions): Send {
  const { retries = 3, timeoutMs = 30_000 } = options;
  const root = apiRoot(options.url);
  const sign = createSigner(options);

  async function attempt(method: Method, url: URL, request: RequestOptions): Promise<unknown> {
    const { body, idempotencyKey, signal } = request;
    const headers = new Headers({ authorization: `Bearer ${await sign(method, url)}` });
    if (body !== undefined) headers.set('content-type', 'application/json');
    if (idempotencyKey) headers.set('x-idempotency-key', idempotencyKey);
    const init: RequestInit = {
      method,
      headers,
      body: JSON.stringify(body),
      // The token names this URL, so it would be refused anywhere else.
      redirect: 'manual',
      signal: AbortSignal.any([AbortSignal.timeout(timeoutMs), ...(signal ? [signal] : [])]),
    };

    let response: Response;
    let text: string;
    try {
      response = await (options.fetch ?? fetch)(url, init);
      text = await response.text();
    } catch (cause) {
      signal?.throwIfAborted();
      if ((cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_STRING_TOO_LONG') {
        const message = 'The answer is too large to hold. Fetch it with createSigner, into a file.';
        throw new AdminError('unexpected_response', message, { cause });
      }
      throw new AdminError('network_error', `No answer from ${url.origin}.`, {
        cause,
        retryable: true,
      });
    }
    return readAnswer(response, text);
  }

  return async <Result>(method: Method, path: string, request: RequestOptions = {}) => {
    const url = new URL(root + path);
    for (const [name, value] of Object.entries(request.query ?? {})) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const idempotencyKey = method === 'GET' ? undefined : request.idempotencyKey || randomUUID();

    for (let retry = 0; ; retry++) {
      try {
        return (await attempt(method, url, { ...request, idempotencyKey })) as Result;
      } catch (error) {
        if (retry >= retries || !(error instanceof AdminError && error.retryable)) throw error;
        await delay(firstRetryMs * 2 ** retry, undefined, { signal: request.signal });
      }
    }
  };
}

/** Takes the address as given to the chat client (`wss://…`) or to CDP's (`…/platform`) too. */
function apiRoot(address: string): string {
  if (!URL.canParse(address) || !/^(http|ws)s?:/i.test(address)) {
    throw new AdminError('invalid_option', 'url must be like https://gateway.example.');
  }
  const { origin, pathname } = new URL(address.replace(/^ws/i, 'http'));
  return `${origin}${pathname.replace(/(\/platform(\/v2)?)?\/?$/, '')}/platform/v2`;
}

function readAnswer({ status, headers }: Response, text: string): unknown {
  if (status === 204) return undefined;
  const retryable = status === 429 || status >= 500 || headers.has('retry-after');
  const unexpected = (cause?: unknown): AdminError =>
    new AdminError(
      'unexpected_response',
      `The answer (HTTP ${status}) did not come from a Sunroom management API. Check the url.`,
      { status, retryable, cause },
    );

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw unexpected(cause);
  }
  if (status >= 200 && status < 300) return json;

  const { errorType, errorMessage, correlationId } = (json ?? {}) as Record<string, string>;
  if (!errorType || !Object.hasOwn(statusByErrorType, errorType)) throw unexpected();
  throw new AdminError(errorType as ApiErrorType, errorMessage ?? '', {
    status,
    retryable,
    correlationId,
  });
}
