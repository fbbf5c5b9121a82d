import type { AccessEntry, AccessQuery } from '@sunroom/admin';
import { UsageError } from '../arguments.js';
import { action, command } from './command.js';
import { printJson, printLines, printList } from './output.js';

const HELP = `
Usage: sunroom access-log <action> [options]

  list     Who read or erased whose data, newest first
      --user ID  --conversation ID  --what KIND
      --reader ID        A member of staff or an API key
      --reader-type staff|apiKey|gateway
      --since TIME  --until TIME  (such as 2026-03-01T00:00:00Z)
      --limit N          Default 100. "all" has none
  verify   Check that no entry has been changed, removed or moved, and print the log's head
      --head HEAD        From an earlier check. It shows that the log has only grown since`;

const text = { type: 'string' } as const;

export const run = command(HELP, {
  list: action(
    [],
    {
      user: text,
      conversation: text,
      what: text,
      reader: text,
      'reader-type': text,
      since: text,
      until: text,
      limit: text,
    },
    async ({ admin, json, options }) => {
      const limit = readLimit(options.limit);
      const given = Object.entries({
        userId: options.user,
        conversationId: options.conversation,
        what: options.what,
        readerId: options.reader,
        readerType: options['reader-type'],
        minCreatedAt: options.since,
        maxCreatedAt: options.until,
      }).filter(([, value]) => value !== undefined);
      const entries: AccessEntry[] = [];
      for await (const entry of admin().accessLog.all(Object.fromEntries(given) as AccessQuery)) {
        if (entries.length === limit) {
          console.error(`These are the newest ${limit}. --limit all lists the rest too.`);
          break;
        }
        entries.push(entry);
      }
      await printList(entries, json, toRow);
    },
  ),
  verify: action([], { head: text }, async ({ admin, json, options }) => {
    const check = await admin().accessLog.verify({ head: options.head });
    if (json) printJson(check);
    if (!check.isIntact) throw new Error(`The access log is not intact. ${check.problem}`);
    if (json) return;
    if (check.head === null) return printLines(['The access log is empty.']);
    printLines([
      `The access log is intact, up to entry ${check.entries}.`,
      'Keep its head away from the database, and give it to the next check as --head:',
      check.head,
    ]);
  }),
});

function readLimit(given = '100'): number {
  if (given === 'all') return Infinity;
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new UsageError('--limit takes a whole number above 0, or "all".');
}

function toRow(entry: AccessEntry): Record<string, string | number | null | undefined> {
  const { sequence, createdAt, reader, what, subjects } = entry;
  const oneOrCount = (ids: (string | null)[]): string | null | undefined => {
    const distinct = [...new Set(ids)];
    return distinct.length > 1 ? `(${distinct.length})` : distinct[0];
  };
  return {
    entry: sequence,
    time: createdAt,
    reader: 'id' in reader ? `${reader.type} ${reader.id}` : reader.type,
    what,
    user: oneOrCount(subjects.map(({ userId }) => userId ?? 'visitor')),
    conversation: oneOrCount(subjects.map(({ conversationId }) => conversationId)),
  };
}
