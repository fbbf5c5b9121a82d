/** Keys are often given this whole list, so it does not grow: they would gain rights unasked. */
export const scopes = ['policies', 'webhooks', 'wallets', 'users', 'keys'] as const;

export const allScopes = [
  ...scopes,
  'conversations:read',
  'conversations:write',
  'access-log:read',
  'usage:read',
] as const;

export type Scope = (typeof allScopes)[number];

export interface ApiKeyInput {
  /** The public half of a pair from `generateApiKey`. The gateway never sees the secret. */
  publicKeyPem: string;
  scopes: Scope[];
  description?: string;
  /**
   * Admits tokens with no `nonce`, or whose host lacks its port, as CDP's Rust SDK makes them.
   * Whoever sees a token with no `nonce` can use it again until it expires.
   */
  allowTokenReuse?: boolean;
}

export interface ApiKey extends ApiKeyInput {
  id: string;
  source: 'settings' | 'api';
  createdAt?: string;
  revokedAt?: string;
}
