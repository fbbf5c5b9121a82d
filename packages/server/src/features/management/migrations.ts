export const managementMigrations = [
  `
  create table api_keys (
    id uuid primary key,
    partner text not null,
    public_key_pem text not null,
    scopes json not null,
    description text,
    created_at timestamptz not null,
    unique (partner, public_key_pem)
  );

  create table revoked_keys (
    partner text,
    public_key_pem text,
    revoked_at timestamptz not null,
    primary key (partner, public_key_pem)
  );

  create table used_nonces (digest text primary key, expires_at timestamptz not null);

  create table idempotency_keys (
    partner text,
    key text,
    request_digest text not null,
    claim uuid not null,
    answer json,
    expires_at timestamptz not null,
    primary key (partner, key)
  );
  `,
  `alter table api_keys add column allow_token_reuse boolean;`,
];
