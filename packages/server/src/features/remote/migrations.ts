export const remoteMigrations = [
  `create table remote_threads (
     conversation_key uuid primary key references conversations on delete cascade,
     id text not null,
     waits_for json not null
   );

   create table remote_turns (
     conversation_key uuid,
     turn_id text,
     reply_to text not null,
     protocol text not null,
     record json not null,
     primary key (conversation_key, turn_id),
     foreign key (conversation_key, reply_to) references messages on delete cascade
   );
   create index on remote_turns (conversation_key, reply_to);`,
];
