export const encryptionMigrations = [
  `create table master_keys (id text primary key, wrapped text not null);

   create table encryption (tag text not null, master_key text references master_keys);
   create unique index only_one_encryption on encryption ((true));

   create table data_keys (
     id text primary key,
     master_key text not null references master_keys,
     wrapped text not null,
     user_id text references users on delete cascade,
     conversation_key uuid references conversations on delete cascade,
     file_key uuid references stored_files on delete cascade
   );
   create index on data_keys (master_key);
   create index on data_keys (user_id) where user_id is not null;
   create index on data_keys (conversation_key) where conversation_key is not null;
   create index on data_keys (file_key) where file_key is not null;

   create table encryption_steps (
     name text primary key,
     done boolean not null default false,
     after json,
     converted bigint not null default 0
   );

   create function refuse_plain_value() returns trigger language plpgsql as $$
   begin
     raise 'The database is encrypted, and refuses a plain value in %.%. Set encryption.keys on every node.',
       tg_table_name, tg_argv[0]
       using constraint = 'plain_value_in_encrypted_database';
   end $$;

   alter table nodes add column first_master_key text, add column master_key text;

   alter table users
     add column subject_hash text,
     add column email_hash text,
     add column phone_hash text;
   create unique index on users (partner, subject_hash, source) where subject_hash is not null;
   create index on users (partner, email_hash) where email_hash is not null;
   create index on users (partner, phone_hash) where phone_hash is not null;

   alter table tool_calls add column idempotency_key_hash text;`,
];
