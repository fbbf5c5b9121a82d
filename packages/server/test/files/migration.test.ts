import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { builtInMigrations } from '../../src/app/migrations.js';
import { exportAttachments } from '../../src/domain/files/export.js';
import { JsonWithFiles } from '../../src/domain/files/json-with-files.js';
import { migrate } from '../../src/platform/database/migrate.js';
import { startTestGateway } from '../support/gateway.js';
import { engines } from '../support/storage.js';
import { bytesOf, KiB } from '../support/uploads.js';

const large = bytesOf(1600 * KiB + 2);
const small = bytesOf(100);
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

/** The name, the content as the first release took and stored it, and the bytes that it stands for. */
const FILES = [
  ['large', base64(large), large],
  ['a NUL \0 and half a pair \ud83c', base64(small), small],
  ['"},{"filename":"a","content":"aGk=', base64(small), small],
  ['ends in \\', small.toString('base64url'), small],
  ['ends in ,', base64(small).replace(/.{10}/g, '$&\r\n\t\v\f \u00a0\u2028'), small],
  ['empty', '', ''],
  ['joined', base64('a') + base64('bc') + base64('def'), 'abcdef'],
  ['a digit too many', `${base64('abc')}Q`, 'abc'],
  ['only padding', '===', ''],
];

test.each(engines)('files that were stored as JSON open whole on %s', async (engine) => {
  // The first release's rows are plain, which an encrypted database refuses.
  const gateway = await startTestGateway({ engine, encryption: undefined, logLevel: 'silent' });
  onTestFinished(() => gateway.close());
  const { db } = gateway.context;
  const key = randomUUID();
  await sql`
    drop table file_pieces, stored_files cascade;
    delete from migrations where module = 'files';
    create table files (conversation_key uuid, message_id text, files json not null)`.execute(db);
  await sql`insert into conversations (key, partner, id, created_at, updated_at)
    values (${key}, 'acme', 'old', now(), now())`.execute(db);
  const messages = { first: FILES, second: FILES.slice(1, 2) };
  for (const [id, files] of Object.entries(messages)) {
    const names = JSON.stringify(files.map(([filename]) => filename));
    const json = JSON.stringify(files.map(([filename, content]) => ({ filename, content })));
    await sql`insert into messages
      (conversation_key, id, turn_id, position, ordinal, role, status, text, filenames, created_at)
      values (${key}, ${id}, ${id}, 0, 0, 'user', 'complete', '""', ${names}::text::json, now())
    `.execute(db);
    await sql`insert into files values (${key}, ${id}, ${json}::text::json)`.execute(db);
  }

  await migrate(db, 'sunroom', builtInMigrations);

  for (const [id, files] of Object.entries(messages)) {
    const record = new JsonWithFiles(db, { files: await exportAttachments(db, key, id) });
    expect((await record.toObject()).files).toEqual(
      files.map(([filename, , bytes]) => ({ filename, content: base64(bytes) })),
    );
  }
});
