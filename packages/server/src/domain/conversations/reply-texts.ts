import { sql } from 'kysely';
import type { Db } from '../../contracts/database.js';
import { rowOf, sealed } from '../../platform/database/encryption/values.js';
import { Job } from '../../platform/job.js';
import type { Services } from '../../platform/services.js';

/** How far the database, and so a socket on another node, lags behind a reply. */
const BATCH_MS = 200;

/** The text of a message that streams on this node. */
export class LiveText {
  private stored = '';
  unstored = '';

  constructor(readonly conversationKey: string) {}

  get length(): number {
    return this.stored.length + this.unstored.length;
  }

  toString(): string {
    return this.stored + this.unstored;
  }

  markStored(batch: string): void {
    this.stored += batch;
    this.unstored = this.unstored.slice(batch.length);
  }
}

export interface Chunk {
  message_id: string;
  stop: number;
  text: string;
}

/**
 * Holds streaming text in memory, and stores what is new of every reply in one statement. A
 * message's work is a text of its own, named by `workStreamOf`.
 */
export class ReplyTexts {
  private readonly live = new Map<string, LiveText>();
  private readonly batches: Job;

  constructor(
    private readonly deps: Pick<Services, 'db' | 'bus' | 'log'>,
    private readonly nodeId: string,
  ) {
    this.batches = new Job('store replies', deps.log, () => this.storeBatch());
  }

  open(conversationKey: string, messageId: string): LiveText {
    const text = new LiveText(conversationKey);
    this.live.set(messageId, text);
    return text;
  }

  append(text: LiveText, delta: string): void {
    text.unstored += delta;
    this.batches.runIn(BATCH_MS);
  }

  close(messageId: string): void {
    this.live.delete(messageId);
  }

  /** Undefined unless the message streams on this node. */
  findLocal(messageId: string): LiveText | undefined {
    return this.live.get(messageId);
  }

  async readSoFar(db: Db, messageId: string): Promise<string> {
    const live = this.live.get(messageId);
    if (live) return live.toString();
    let text = '';
    for (const chunk of await readChunks(db, new Map([[messageId, 0]]))) {
      text += unseenPart(chunk.text, chunk.stop, text.length);
    }
    return text;
  }

  stop(): Promise<void> {
    return this.batches.stop();
  }

  private async storeBatch(): Promise<void> {
    const batch = [...this.live]
      .filter(([, live]) => live.unstored !== '')
      .map(([id, live]) => ({ id, live, stop: live.length, text: live.unstored }));
    if (batch.length === 0) return;
    const { db, bus } = this.deps;
    const texts = batch.map(({ id, live, stop, text }) => {
      const row = { conversation_key: live.conversationKey, message_id: id, stop };
      return sealed('reply_chunks.text', row, JSON.stringify(text));
    });
    await sql`
      with stored as (
        insert into reply_chunks (message_id, stop, text)
        select id, stop, text::json from unnest(
          ${batch.map(({ id }) => id)}::text[],
          ${batch.map(({ stop }) => stop)}::integer[],
          ${texts}::text[]
        ) as batch (id, stop, text)
        on conflict do nothing
      )
      select ${bus.notice('text', this.nodeId)}`.execute(db);
    for (const { live, text } of batch) live.markStored(text);
  }
}

/**
 * Of a piece of text that ends at the offset `stop`, what lies past the first `seen` units.
 * Pieces overlap when a batch is repeated after a lost commit. One that leaves a gap gives nothing.
 */
export function unseenPart(piece: string, stop: number, seen: number): string {
  const start = stop - piece.length;
  return start > seen ? '' : piece.slice(seen - start);
}

/** For each message, the chunks that go past the given length, in order. */
export async function readChunks(db: Db, lengths: Map<string, number>): Promise<Chunk[]> {
  const { rows } = await sql<Chunk>`
    select message_id, stop, text, ${rowOf('reply_chunks')}
    from unnest(${[...lengths.keys()]}::text[], ${[...lengths.values()]}::integer[])
      as wanted (message_id, length)
    join reply_chunks using (message_id)
    where stop > length order by stop`.execute(db);
  return rows;
}

/** Chunks have no foreign key, which would make every batch lock its messages. */
export async function pruneChunks(db: Db): Promise<void> {
  await sql`
    delete from reply_chunks where not exists (
      select from messages where id = split_part(message_id, ':', 1) and status = 'streaming'
    )`.execute(db);
}
