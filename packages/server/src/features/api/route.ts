import type { Scope } from '@sunroom/admin';
import type { z } from 'zod';
import type { Db } from '../../contracts/database.js';
import type { Reader } from '../../contracts/reads.js';
import type { Partner } from '../../domain/partners/settings.js';

export const API_ROOT = '/platform/v2';

/** A request whose API key has been verified. */
export interface SignedRequest {
  partner: Partner;
  key: { id: string; scopes: readonly Scope[] };
  /** Throws `forbidden` unless the key has this scope too. */
  requireScope(scope: Scope): void;
  /** What the token was signed for: `POST host/path`. */
  uri: string;
  headers: Headers;
  /** The parsed JSON, before validation. Undefined for an empty body. */
  rawBody: unknown;
  idempotencyKey: string | undefined;
}

export interface RouteRequest<
  Params = unknown,
  Query = unknown,
  Body = unknown,
> extends SignedRequest {
  params: Params;
  query: Query;
  body: Body;
  /** The route's transaction, if it asked for one. */
  db: Db;
}

export interface Route<Params = unknown, Query = unknown, Body = unknown, Result = unknown> {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Under `/platform/v2`, such as `/things/:id`. It may end in `/*`. */
  path: string;
  operationId: string;
  summary: string;
  scope: Scope;
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** Documents and types the handler's result. Without it, the answer is 204. */
  response?: z.ZodType<Result>;
  /** Default 200. */
  status?: 200 | 201;
  /** Further required headers and what they hold, for the OpenAPI document. */
  headers?: Record<string, string>;
  /** Keeps the route out of the OpenAPI document. */
  hidden?: boolean;
  /** Runs after the key is checked, and before validation and any idempotent replay. */
  authenticate?(request: SignedRequest): Promise<void>;
  /** Runs the handler in a transaction, which also stores its answer for an idempotency key. */
  transaction?: boolean;
  /** Work that the handler needs done before its transaction opens. */
  prepare?(): Promise<void>;
  handler(request: RouteRequest<Params, Query, Body>): Promise<NoInfer<Result>>;
}

/** Gives the handler the types of the schemas. */
export function defineRoute<Params, Query, Body, Result = void>(
  route: Route<Params, Query, Body, Result>,
): Route {
  return route;
}

export function readerOf({ partner, key }: SignedRequest): { partner: string; reader: Reader } {
  return { partner: partner.identifier, reader: { type: 'apiKey', id: key.id } };
}

export function successStatus(route: Route): number {
  return route.response ? (route.status ?? 200) : 204;
}
