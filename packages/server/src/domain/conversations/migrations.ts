export const conversationMigrations = [
  `create table conversations (
     key uuid primary key,
     partner text not null,
     id text not null,
     user_id text references users on delete cascade,
     session_id text,
     title json,
     deleted boolean not null default false,
     created_at timestamptz not null,
     updated_at timestamptz not null,
     version integer not null default 0,
     active_turn_id text,
     node_id text,
     run_id text,
     run_writes integer not null default 0,
     awaiting boolean not null default false,
     unique (partner, id)
   );
   create index on conversations (user_id, updated_at) where user_id is not null;
   create index on conversations (session_id) where session_id is not null;
   create index on conversations (node_id) where active_turn_id is not null;
   create index on conversations (updated_at);

   create table messages (
     conversation_key uuid references conversations on delete cascade,
     id text,
     turn_id text not null,
     position integer not null,
     ordinal integer not null,
     role text not null,
     status text not null,
     text json not null,
     filenames json,
     action json,
     context json,
     feedback boolean,
     created_at timestamptz not null,
     primary key (conversation_key, id)
   );
   create index on messages (conversation_key, position, ordinal);
   create index on messages (conversation_key) where status = 'streaming';

   create table turns (
     conversation_key uuid references conversations on delete cascade,
     id text,
     sequence integer not null,
     reply_to text not null,
     status text not null,
     failure json,
     auth_method text,
     primary key (conversation_key, id)
   );
   create index on turns (conversation_key, sequence) where status = 'open';

   create table files (
     conversation_key uuid,
     message_id text,
     files json not null,
     primary key (conversation_key, message_id),
     foreign key (conversation_key, message_id) references messages on delete cascade
   );

   create table artifacts (
     id text primary key,
     conversation_key uuid not null,
     message_id text not null,
     text text not null,
     foreign key (conversation_key, message_id) references messages on delete cascade
   );
   create index on artifacts (conversation_key, message_id);

   create table conversation_log (
     conversation_key uuid references conversations on delete cascade,
     version integer,
     events json not null,
     created_at timestamptz not null default now(),
     primary key (conversation_key, version)
   );

   create table reply_chunks (
     message_id text,
     stop integer,
     text json not null,
     primary key (message_id, stop)
   );`,
  `alter table turns add column session_id text;`,
  `alter table messages add column refused boolean not null default false;
   alter table turns add column checkpoint json;`,
  `create index on conversations (updated_at) where user_id is null;`,
  `alter table messages add column work json;
   alter table turns add column locale text;`,
  `create index on messages (feedback, conversation_key) where feedback is not null;`,
];
