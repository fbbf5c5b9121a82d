export const peopleMigrations = [
  `alter table conversations
     add column handled_by text not null default 'agent',
     add column queue text,
     add column waiting_since timestamptz,
     add column staff_id text,
     add column staff_name json,
     add column overdue_at timestamptz,
     add column posted_count integer not null default 0,
     add column read_count integer not null default 0,
     add column people_version integer not null default 0;
   create index on conversations (partner, updated_at);
   create index on conversations (partner, waiting_since) where handled_by <> 'agent';
   create index on conversations (overdue_at) where overdue_at is not null;

   alter table messages
     add column kind text,
     add column author json,
     add column staff_id text,
     add column notice json,
     add column post_number integer,
     add column remind_at timestamptz;
   create index on messages (remind_at) where remind_at is not null;

   create table staff_notes (
     conversation_key uuid references conversations on delete cascade,
     id text,
     position integer not null,
     kind text not null,
     staff_id text,
     author json,
     text json,
     idempotency_key text,
     created_at timestamptz not null,
     primary key (conversation_key, id),
     unique (conversation_key, idempotency_key)
   );

   create table post_keys (
     key_digest text primary key,
     request_digest text not null,
     conversation_key uuid not null references conversations on delete cascade,
     message_id text not null
   );
   create index on post_keys (conversation_key);`,
];
