import type { TurnRecord } from '@sunroom/core';
import type { Json } from './columns.js';

export interface RemoteTables {
  /** What a remote agent knows a conversation by, and which of its questions are open. */
  remote_threads: { conversation_key: string; id: string; waits_for: Json<string[]> };
  /** What it said in a turn, in its own protocol. */
  remote_turns: {
    conversation_key: string;
    turn_id: string;
    reply_to: string;
    protocol: string;
    record: Json<TurnRecord>;
  };
}
