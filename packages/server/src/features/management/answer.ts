import { randomUUID } from 'node:crypto';
import { SunroomError } from '@sunroom/core';
import type { Logger } from 'pino';
import type { Answer } from '../../contracts/tables/management.js';
import { JsonWithFiles } from '../../domain/files/json-with-files.js';
import { toFailure } from '../../platform/failure.js';
import { ApiError } from '../api/api-error.js';

/** Anything but a refusal is our fault, and the caller learns only where to look in the log. */
function toApiError(thrown: unknown): ApiError {
  if (thrown instanceof ApiError) return thrown;
  if (thrown instanceof SunroomError && thrown.code === 'rate_limited') {
    const retryAfterSeconds = toFailure(thrown).retry_after ?? undefined;
    return new ApiError('rate_limit_exceeded', thrown.message, { retryAfterSeconds });
  }
  return new ApiError('internal_server_error', "The request failed. The gateway's log says why.");
}

export function errorAnswer(thrown: unknown, log: Logger): Answer {
  const error = toApiError(thrown);
  const { status, errorType, message: errorMessage, retryAfterSeconds } = error;
  const correlationId = randomUUID();
  if (status >= 500) log.error({ err: thrown, correlationId }, 'A management request failed');
  else log.info({ errorType, correlationId }, 'Refused a management request');

  const headers: Record<string, string> = {};
  if (status === 401) headers['www-authenticate'] = 'Bearer';
  if (retryAfterSeconds !== undefined) headers['retry-after'] = String(retryAfterSeconds);
  return { status, headers, body: { errorType, errorMessage, correlationId } };
}

/** A failure now comes after the status, so it can only break the connection. */
function streamOf(json: JsonWithFiles, log: Logger): ReadableStream<Uint8Array> {
  const pieces = json.pieces();
  return new ReadableStream({
    async pull(stream) {
      try {
        const { done, value } = await pieces.next();
        if (done) stream.close();
        else stream.enqueue(Buffer.from(value));
      } catch (err) {
        log.error({ err }, 'A management answer broke off');
        stream.error(new Error('The answer broke off.'));
      }
    },
  });
}

export function toResponse({ status, body, headers }: Answer, log: Logger): Response {
  const init = { status, headers: new Headers({ ...headers, 'cache-control': 'no-store' }) };
  if (status === 204) return new Response(null, init);
  if (!(body instanceof JsonWithFiles)) return Response.json(body, init);
  init.headers.set('content-type', 'application/json');
  return new Response(streamOf(body, log), init);
}
