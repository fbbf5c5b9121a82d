import { sql } from 'kysely';
import type { ConversationEvent } from '../../contracts/conversation-events.js';
import { sealed } from '../../platform/database/encryption/values.js';
import { DatabaseUnavailableError } from '../../platform/database/unavailable.js';
import type { Services } from '../../platform/services.js';
import { CHANGE_TOPIC, type ChangeObserver } from './change.js';

/** One write of a run, and what it leaves in the conversation's row. */
export interface RunWrite {
  key: string;
  runId: string;
  number: number;
  awaiting: boolean;
}

export interface NewReply {
  id: string;
  turnId: string;
  position: number;
  createdAt: Date;
}

/** Resolves to false, and does nothing, if the claim is gone or the write has been made already. */
export type StartReply = (write: RunWrite, reply: NewReply) => Promise<boolean>;

/**
 * Opens an assistant's message. The first delta waits for this, so one statement does all that a
 * `Change` would: it locks the row, raises its version, logs the event and tells the other nodes.
 */
export function createStartReply(
  { db, bus }: Pick<Services, 'db' | 'bus'>,
  nodeId: string,
  observer: ChangeObserver,
): StartReply {
  const changeNotice = sql<string>`json_build_object(
    'nodeId', ${nodeId}::text, 'key', key, 'version', version, 'listedFor', null)::text`;

  return async ({ key, runId, number, awaiting }, { id, turnId, position, createdAt }) => {
    const events: ConversationEvent[] = [{ kind: 'reply-started', turnId, messageId: id }];
    const entry = sealed(
      'conversation_log.events',
      { conversation_key: key },
      JSON.stringify(events),
    );
    const { rows } = await sql<{ version: number }>`
      with saved as (
        update conversations
        set version = version + 1, run_writes = ${number}, awaiting = ${awaiting}
        where key = ${key} and run_id = ${runId} and run_writes < ${number}
        returning key, version
      ), added as (
        insert into messages
          (conversation_key, id, turn_id, position, ordinal, role, status, text, created_at)
        select key, ${id}, ${turnId}, ${position}::integer, version - 1, 'assistant', 'streaming',
          '""', ${createdAt}::timestamptz
        from saved
      ), logged as (
        insert into conversation_log (conversation_key, version, events)
        select key, version, ${entry}::text::json from saved
      )
      select version, ${bus.notice(CHANGE_TOPIC, changeNotice)} from saved`
      .execute(db)
      .catch((error: unknown) => {
        if (error instanceof DatabaseUnavailableError) observer.commitUnknown();
        throw error;
      });
    const [saved] = rows;
    if (saved) observer.logged(key, { version: saved.version, events });
    return saved !== undefined;
  };
}
