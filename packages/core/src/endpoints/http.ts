import { createParser } from 'eventsource-parser';
import { SunroomError, toSunroomError, type ErrorCode } from '../errors.js';
import { handled } from '../promises.js';

/** Room for a generated image, and a bound on a stream that never ends its line. */
const MAX_EVENT_CHARACTERS = 16 * 1024 * 1024;

const MAX_STREAM_CHARACTERS = 8 * MAX_EVENT_CHARACTERS;

const CODE_BY_STATUS: Record<number, ErrorCode> = {
  401: 'token_refused',
  403: 'token_refused',
  413: 'limit_exceeded',
  429: 'rate_limited',
};

type HeaderValues = Headers | Record<string, string>;

export interface EndpointAddress {
  url: string;
  /** A function is called for each request, and once more with `refresh` set after a 401. */
  headers?:
    HeaderValues | ((request: { refresh: boolean }) => HeaderValues | Promise<HeaderValues>);
  fetch?: typeof fetch;
}

async function post(
  { url, headers: source, fetch: send = fetch }: EndpointAddress,
  body: string,
  signal: AbortSignal,
  refresh: boolean,
): Promise<Response> {
  let headers: Headers;
  try {
    headers = new Headers(typeof source === 'function' ? await source({ refresh }) : source);
  } catch (cause) {
    throw toSunroomError(cause, 'provider_failed', '"headers" threw, or gave no valid headers.');
  }
  headers.set('content-type', 'application/json');
  headers.set('accept', 'text/event-stream');
  // The user may have changed meanwhile, and these would be the next one's headers.
  signal.throwIfAborted();
  try {
    return await send(url, { method: 'POST', headers, body, signal });
  } catch (cause) {
    throw toSunroomError(cause, 'connection_lost', 'The endpoint could not be reached.');
  }
}

function discard({ body }: Response): void {
  if (body) void handled(body.cancel());
}

/** The body is not quoted, since an error page may repeat what the user wrote. */
function refusal({ status, headers }: Response): SunroomError {
  const type = headers.get('content-type') ?? 'no content type';
  const error = new SunroomError(
    CODE_BY_STATUS[status] ?? 'server_error',
    `The endpoint answered with HTTP ${status} (${type}), and no stream of events.`,
    { retryAfterMs: Number(headers.get('retry-after')) * 1000 || undefined },
  );
  // For a log that leaves messages out.
  return Object.assign(error, { status });
}

async function* readText(response: Response): AsyncGenerator<string> {
  // React Native's own `fetch` cannot stream.
  if (!response.body) {
    yield await response.text();
    return;
  }
  const decoder = new TextDecoder();
  const reader: ReadableStreamDefaultReader<Uint8Array> = response.body.getReader();
  try {
    for (;;) {
      const chunk = await reader.read().catch(() => undefined);
      if (!chunk || chunk.done) return;
      yield decoder.decode(chunk.value, { stream: true });
    }
  } finally {
    void handled(reader.cancel());
  }
}

/** Posts JSON, and yields the data of each whole event. A broken connection only ends it. */
export async function* postForEvents(
  address: EndpointAddress,
  json: object,
  signal: AbortSignal,
): AsyncGenerator<string> {
  const body = JSON.stringify(json);
  let response = await post(address, body, signal, false);
  if (response.status === 401 && typeof address.headers === 'function') {
    discard(response);
    response = await post(address, body, signal, true);
  }
  if (!response.ok) {
    discard(response);
    throw refusal(response);
  }

  const arrived: string[] = [];
  let isStream = response.headers.get('content-type')?.includes('text/event-stream');
  const parser = createParser({
    maxBufferSize: MAX_EVENT_CHARACTERS,
    onEvent({ data }) {
      isStream = true;
      arrived.push(data);
    },
    onError({ type }) {
      if (type !== 'max-buffer-size-exceeded') return;
      const message = `An event passes the limit of ${MAX_EVENT_CHARACTERS} characters.`;
      throw new SunroomError('invalid_frame', message);
    },
  });
  let length = 0;
  for await (const text of readText(response)) {
    signal.throwIfAborted();
    length += text.length;
    if (length > MAX_STREAM_CHARACTERS) {
      const message = `The stream passes the limit of ${MAX_STREAM_CHARACTERS} characters.`;
      throw new SunroomError('invalid_frame', message);
    }
    parser.feed(text);
    yield* arrived.splice(0);
  }
  signal.throwIfAborted();
  if (!isStream) throw refusal(response);
}
