/** Sockets over HTTP are told apart by their credentials. */
interface Watcher {
  isCut(): boolean;
  onOpen(): void;
  onFrame(socket: string, direction: 'sent' | 'received', json: string): void;
}

/** Watches a client's sockets over HTTP, and ends them on request, through its `fetch` option. */
export class HttpTap {
  readonly #watcher: Watcher;
  readonly #open = new Set<string>();
  #requests = new AbortController();

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  readonly fetch: typeof fetch = async (url, init = {}) => {
    if (typeof url !== 'string' || !url.includes('/sdk/socket')) return fetch(url, init);
    const socket = new Headers(init.headers).get('x-sunroom-socket');
    if (this.#watcher.isCut() || (socket && !this.#open.has(socket))) {
      throw new TypeError('The playground has cut this connection.');
    }
    if (socket && init.body instanceof Uint8Array) {
      // A long frame spans requests, and is not shown.
      const lines = new TextDecoder().decode(init.body).split('\n').slice(0, -1);
      for (const line of lines.filter(isFrame)) this.#watcher.onFrame(socket, 'sent', line);
    }

    const signal = AbortSignal.any([this.#requests.signal, ...(init.signal ? [init.signal] : [])]);
    const response = await fetch(url, { ...init, signal });
    return new Response(response.body?.pipeThrough(this.#watchEvents(socket ?? '')), response);
  };

  endSockets(): void {
    this.#open.clear();
    this.#requests.abort();
    this.#requests = new AbortController();
  }

  #watchEvents(socket: string): TransformStream<Uint8Array, Uint8Array> {
    const decoder = new TextDecoder();
    let rest = '';
    return new TransformStream({
      transform: (chunk, onward) => {
        const events = (rest + decoder.decode(chunk, { stream: true })).split('\n\n');
        rest = events.pop() ?? '';
        for (const event of events) {
          const data = event.slice(event.indexOf('data: ') + 'data: '.length);
          if (event.startsWith('data: ')) this.#watcher.onFrame(socket, 'received', data);
          if (!event.startsWith('event: open')) continue;
          this.#open.add((socket = data));
          this.#watcher.onOpen();
        }
        onward.enqueue(chunk);
      },
    });
  }
}

function isFrame(line: string): boolean {
  try {
    return typeof (JSON.parse(line) as { type?: unknown }).type === 'string';
  } catch {
    return false;
  }
}
