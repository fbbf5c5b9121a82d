import type { Scope } from '@sunroom/admin';
import type { Json, OptionalJson } from './columns.js';

/** A response as plain data, which can be stored and given again. */
export interface Answer {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface ManagementTables {
  /** The keys that were made through the API. Others stand in the settings. */
  api_keys: {
    id: string;
    partner: string;
    public_key_pem: string;
    scopes: Json<Scope[]>;
    description: string | null;
    allow_token_reuse: boolean | null;
    created_at: Date;
  };
  /** By the key itself, so that it stays revoked under any id and from either source. */
  revoked_keys: { partner: string; public_key_pem: string; revoked_at: Date };
  used_nonces: { digest: string; expires_at: Date };
  idempotency_keys: {
    partner: string;
    key: string;
    request_digest: string;
    /** Names the attempt that may write the answer. */
    claim: string;
    /** Null while that attempt runs. */
    answer: OptionalJson<Answer>;
    expires_at: Date;
  };
}
