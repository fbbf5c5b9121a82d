export const usageMigrations = [
  `create table turn_usage (
     id uuid primary key,
     partner text not null,
     created_at timestamptz not null,
     user_id text references users on delete set null,
     conversation_id text,
     turn_id text,
     model text not null,
     input_tokens bigint not null,
     output_tokens bigint not null,
     estimated boolean not null
   );
   create index on turn_usage (partner, created_at);
   create index on turn_usage (user_id, created_at) where user_id is not null;
   create index on turn_usage (created_at) where turn_id is not null;
   create index on turn_usage (created_at) where turn_id is not null and user_id is null;

   create table token_counts (key text primary key, tokens numeric not null, expires_at timestamptz not null);`,
];
