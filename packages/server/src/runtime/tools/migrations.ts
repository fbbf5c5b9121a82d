export const toolMigrations = [
  `create table tool_calls (
     id text primary key,
     sequence bigint generated always as identity,
     conversation_key uuid not null,
     turn_id text not null,
     reply_to text not null,
     name text not null,
     server_label text not null,
     input json,
     arguments text not null,
     idempotency_key text not null,
     status text not null,
     may_have_run boolean not null,
     asked_in text,
     ran_in text,
     expires_at timestamptz,
     answered_by text,
     result json,
     error json,
     foreign key (conversation_key, reply_to) references messages on delete cascade
   );
   create index on tool_calls (conversation_key, reply_to);
   create index on tool_calls (expires_at) where status = 'asking';`,
  `alter table tool_calls
     add column page_id text,
     add column claimed_by text,
     add column page_answered boolean not null default false;
   alter table turns add column page json, add column approving_page json;`,
  `alter table tool_calls
     add column consent text,
     add column closed_at timestamptz,
     add column wording json,
     add column step json,
     add column sources json;`,
];
