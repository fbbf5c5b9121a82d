export const relayMigrations = [
  // Unlogged, so that its rows reach no write-ahead log and no replica.
  `create unlogged table relayed (
    id text primary key,
    sealed bytea not null,
    created_at timestamptz not null default now()
  );`,
];
