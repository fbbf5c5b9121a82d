// Starts to encrypt a data directory, and is killed once its users and conversations are done.
import { setImmediate as nextTask } from 'node:timers/promises';
import { sql } from '@sunroom/server';
import { openClinic } from './clinic.mjs';

const { dataDir, keys, encryption, nowMs } = JSON.parse(process.argv[2]);
let db;
const probe = { name: 'probe', setup: (context) => void (db = context.db) };
await openClinic(dataDir, keys, { encryption, now: () => nowMs, plugins: [probe] });

// The database has one connection, so this takes turns with the conversion.
const passed = sql`select from encryption_steps where name like 'conversations %' and done`;
while ((await passed.execute(db)).rows.length === 0) await nextTask();
process.kill(process.pid, 'SIGKILL');
