import { ApiError } from '@sunroom/server';
import { BaseError, createPublicClient, decodeErrorResult, http, RpcRequestError } from 'viem';
import type { Hex, PublicClient } from 'viem';
import type { z } from 'zod';

const RPC_TIMEOUT_MS = 8_000;

/** A failed call to a node. It keeps no cause, since viem's errors quote the URL and its API key. */
export class RpcError extends ApiError {
  /** The node understood the request and said no. */
  readonly isRefusal: boolean;
  readonly reason: string;

  constructor(endpoint: string, failure: string, refusal?: string) {
    super('bad_gateway', `A call to the ${endpoint} failed: ${failure}.`);
    this.isRefusal = refusal !== undefined;
    this.reason = refusal?.slice(0, 200) ?? failure;
  }
}

/** Nothing for a contract's own errors, which cannot be read without its ABI. */
export function readRevert(data: string): string | undefined {
  try {
    return String(decodeErrorResult({ data: data as Hex }).args);
  } catch {
    return undefined;
  }
}

/** A JSON-RPC service: a node, a bundler or a paymaster. */
export class Endpoint {
  readonly #name: string;
  readonly #client: PublicClient;
  readonly #refusalCodes: readonly number[];

  /** `refusalCodes` are those with which it turns a request down, as opposed to failing itself. */
  constructor(name: string, url: string, refusalCodes: readonly number[]) {
    this.#name = name;
    this.#refusalCodes = refusalCodes;
    this.#client = createPublicClient({
      transport: http(url, { retryCount: 0, timeout: RPC_TIMEOUT_MS }),
      cacheTime: 0,
      // A reverting contract could otherwise make the gateway fetch a URL of its choice.
      ccipRead: false,
    });
  }

  /** Every use of the service goes through here, so that no error carries its URL. */
  async call<T>(request: (client: PublicClient) => Promise<T>): Promise<T> {
    try {
      return await request(this.#client);
    } catch (error) {
      throw error instanceof BaseError ? this.#explain(error) : error;
    }
  }

  /** For a method that viem's public client lacks. */
  async request<T>(method: string, params: unknown[], answer: z.ZodType<T>): Promise<T> {
    const result = await this.call((client) => client.request({ method, params } as never));
    const parsed = answer.safeParse(result);
    if (parsed.success) return parsed.data;
    throw new RpcError(this.#name, `its answer to ${method} has the wrong shape`);
  }

  #explain(error: BaseError): RpcError {
    const answer = error.walk((inner) => inner instanceof RpcRequestError);
    if (!(answer instanceof RpcRequestError)) {
      return new RpcError(this.#name, `no usable answer (${error.name})`);
    }
    // Bundlers quote a revert's data as it is.
    const details = String(answer.details).replace(
      /0x08c379a0[\da-f]+/i,
      (data) => readRevert(data) ?? data,
    );
    const refusal = this.#refusalCodes.includes(answer.code) ? details : undefined;
    return new RpcError(this.#name, `RPC error ${answer.code}`, refusal);
  }
}
