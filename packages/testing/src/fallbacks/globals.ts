// The CommonJS build uses these in place of the globals, which Jest's jsdom lacks.

type Init = { status?: number; headers?: Record<string, string> };

/** As much of a `Response` as the client reads. */
class TextResponse {
  readonly status: number;
  readonly ok: boolean;
  readonly headers: Headers;
  readonly #body: string;

  static json(body: unknown, init?: Init): TextResponse {
    return new TextResponse(JSON.stringify(body), init);
  }

  constructor(body: string | null, { status = 200, headers }: Init = {}) {
    this.#body = body ?? '';
    this.status = status;
    this.ok = status < 300;
    this.headers = new Headers(headers);
  }

  async text(): Promise<string> {
    return this.#body;
  }
}

export const Response = globalThis.Response ?? TextResponse;

/** jose copies a token's claims with it, and those are JSON. */
export const structuredClone =
  globalThis.structuredClone ?? ((value: unknown): unknown => JSON.parse(JSON.stringify(value)));
