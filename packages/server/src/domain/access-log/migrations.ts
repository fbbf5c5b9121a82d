export const accessLogMigrations = [
  `create table access_log (
     partner text,
     seq bigint,
     created_at timestamptz(3) not null,
     reader_type text not null,
     reader_id text,
     what text not null,
     subjects jsonb not null,
     hash text not null,
     primary key (partner, seq)
   );
   create index on access_log (partner, reader_id, seq);
   create index on access_log using gin (subjects jsonb_path_ops);

   create table access_log_heads (partner text primary key, seq bigint not null, hash text not null);`,
];
