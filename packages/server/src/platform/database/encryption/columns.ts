/**
 * How a column is protected.
 *
 * - `json`, `text`, `bytes`: sealed, in a column of that type.
 * - `lookup`: sealed text, with a keyed hash in `<column>_hash`, by which `=` finds it.
 * - `hash`: replaced by its keyed hash, so it can be compared and not read.
 */
export type Protection = 'json' | 'text' | 'bytes' | 'lookup' | 'hash';

/** The column of `data_keys` that names a key's owner. The key is deleted with that row. */
export type OwnerKind = 'user_id' | 'conversation_key' | 'file_key';

/** Why a column is left readable. */
type Reason =
  /** Names a row, a partner, a node or a tab, and says nothing by itself. */
  | 'ids'
  /** Times, sizes, counts, order and states, by which the database sorts, expires and locks. */
  | 'bookkeeping'
  /** Names from the operator's code and settings, and the rules and public keys that they set. */
  | 'configuration'
  /** Encrypted already, or a hash that is keyed or of a random value. */
  | 'opaque'
  /** Published on a blockchain, or about to be. */
  | 'onChain'
  /** The demo's made-up providers and times. */
  | 'fiction';

export interface TableColumns {
  protect?: Record<string, Protection>;
  /** Unique, and led by an indexed column. Conversion goes through the table in this order. */
  key?: readonly string[];
  /** What a sealed value is bound to, if not the whole of `key`. */
  boundTo?: readonly string[];
  /** Whose data key seals the row, and the column that names them. By default, the gateway's. */
  owner?: { kind: OwnerKind; column: string };
  /** Plain rows are not converted: they are waited out, or deleted. */
  shortLived?: 'wait' | 'delete';
  /** Names, with spaces between them. */
  plain: Partial<Record<Reason, string>>;
}

const ofConversation = { kind: 'conversation_key', column: 'conversation_key' } as const;

/**
 * Every column of every table. A test fails for one that a migration adds and this leaves out.
 * pg-boss makes tables of its own for the webhooks' queue, whose jobs hold two ids each.
 */
export const COLUMNS: Record<string, TableColumns> = {
  users: {
    protect: {
      subject: 'lookup',
      email: 'lookup',
      phone: 'lookup',
      claims: 'json',
      profile: 'json',
    },
    key: ['id'],
    owner: { kind: 'user_id', column: 'id' },
    plain: {
      ids: 'id partner',
      bookkeeping: 'seq source email_verified phone_verified created_at',
      opaque: 'subject_hash email_hash phone_hash',
    },
  },
  token_uses: { plain: { ids: 'session_id token_id', bookkeeping: 'revoked expires_at' } },
  codes: {
    plain: {
      ids: 'id request_id',
      opaque: 'recipient digest',
      bookkeeping: 'tries used expires_at',
    },
  },
  signing_key: { protect: { pem: 'text' }, key: [], plain: {} },
  sessions: {
    protect: { code_recipient: 'json' },
    key: ['id'],
    plain: {
      ids: 'id partner user_id active_conversation_id',
      opaque: 'credential_hash',
      bookkeeping: 'auth_method expires_at ends_at code_expires_at is_used',
    },
  },

  // A plain hash of a network address is found by trying them all.
  rate_counters: {
    protect: { key: 'hash' },
    shortLived: 'delete',
    plain: { bookkeeping: 'count expires_at' },
  },
  slots: {
    protect: { key: 'hash' },
    shortLived: 'delete',
    plain: { ids: 'node', bookkeeping: 'count expires_at' },
  },

  conversations: {
    protect: { title: 'json', staff_name: 'json' },
    key: ['key'],
    owner: { kind: 'conversation_key', column: 'key' },
    plain: {
      ids: 'key partner id user_id session_id active_turn_id node_id run_id staff_id',
      configuration: 'queue',
      bookkeeping: `deleted created_at updated_at version run_writes awaiting handled_by
        waiting_since overdue_at posted_count read_count people_version`,
    },
  },
  messages: {
    protect: {
      text: 'json',
      work: 'json',
      filenames: 'json',
      action: 'json',
      context: 'json',
      author: 'json',
      notice: 'json',
    },
    key: ['conversation_key', 'id'],
    owner: ofConversation,
    plain: {
      ids: 'conversation_key id turn_id staff_id',
      bookkeeping:
        'position ordinal role status feedback refused kind post_number remind_at created_at',
    },
  },
  turns: {
    protect: { failure: 'json', checkpoint: 'json', locale: 'text' },
    key: ['conversation_key', 'id'],
    owner: ofConversation,
    plain: {
      ids: 'conversation_key id reply_to session_id',
      configuration: 'page approving_page',
      bookkeeping: 'sequence status auth_method',
    },
  },
  artifacts: {
    protect: { text: 'text' },
    key: ['id', 'conversation_key'],
    owner: ofConversation,
    plain: { ids: 'id conversation_key message_id' },
  },
  conversation_log: {
    protect: { events: 'json' },
    key: ['conversation_key', 'version'],
    // The statement that opens a reply works out the version itself.
    boundTo: ['conversation_key'],
    owner: ofConversation,
    plain: { ids: 'conversation_key', bookkeeping: 'version created_at' },
  },
  reply_chunks: {
    protect: { text: 'json' },
    key: ['message_id', 'stop'],
    // The table has no such column, so its one writer names the conversation.
    owner: ofConversation,
    shortLived: 'wait',
    plain: { ids: 'message_id', bookkeeping: 'stop' },
  },
  tool_calls: {
    protect: {
      input: 'json',
      arguments: 'text',
      result: 'json',
      error: 'json',
      wording: 'json',
      sources: 'json',
      // A plain hash of the arguments, which may be few enough to guess.
      idempotency_key: 'lookup',
    },
    key: ['id', 'conversation_key'],
    owner: ofConversation,
    plain: {
      ids: 'id conversation_key turn_id reply_to asked_in ran_in answered_by page_id claimed_by',
      configuration: 'name server_label',
      opaque: 'idempotency_key_hash',
      bookkeeping: 'sequence status may_have_run expires_at page_answered consent closed_at step',
    },
  },
  staff_notes: {
    protect: { author: 'json', text: 'json' },
    key: ['conversation_key', 'id'],
    owner: ofConversation,
    plain: {
      ids: 'conversation_key id staff_id idempotency_key',
      bookkeeping: 'position kind created_at',
    },
  },
  post_keys: {
    protect: { request_digest: 'text' },
    key: ['key_digest'],
    owner: ofConversation,
    plain: { ids: 'key_digest conversation_key message_id' },
  },
  remote_threads: { plain: { ids: 'conversation_key id waits_for' } },
  remote_turns: {
    protect: { record: 'json' },
    key: ['conversation_key', 'turn_id'],
    owner: ofConversation,
    plain: { ids: 'conversation_key turn_id reply_to', configuration: 'protocol' },
  },

  stored_files: {
    protect: { client_key: 'hash' },
    key: ['key'],
    plain: {
      ids: 'key session_id upload_session_id upload_id conversation_key message_id',
      bookkeeping: 'size received expires_at place',
    },
  },
  file_pieces: {
    protect: { data: 'bytes' },
    key: ['file_key', 'start'],
    owner: { kind: 'file_key', column: 'file_key' },
    plain: { ids: 'file_key', bookkeeping: 'start' },
  },

  policies: {
    plain: {
      ids: 'id partner',
      configuration: 'scope content',
      bookkeeping: 'seq revision created_at updated_at',
    },
  },
  user_policies: { plain: { ids: 'user_id policy_id' } },
  policy_decisions: {
    protect: { grounds: 'json' },
    key: ['id'],
    plain: {
      ids: 'id partner user_id conversation_id',
      configuration: 'operation subject',
      bookkeeping: 'seq action created_at',
    },
  },
  api_keys: {
    plain: {
      ids: 'id partner',
      configuration: 'public_key_pem scopes description allow_token_reuse',
      bookkeeping: 'created_at',
    },
  },
  revoked_keys: {
    plain: { ids: 'partner', configuration: 'public_key_pem', bookkeeping: 'revoked_at' },
  },
  used_nonces: { plain: { opaque: 'digest', bookkeeping: 'expires_at' } },
  idempotency_keys: {
    protect: { request_digest: 'text', answer: 'json' },
    key: ['partner', 'key'],
    plain: { ids: 'partner key claim', bookkeeping: 'expires_at' },
  },
  webhook_subscriptions: {
    protect: { details: 'json', secret: 'text' },
    key: ['id'],
    plain: {
      ids: 'id partner',
      configuration: 'event_types enabled',
      bookkeeping: 'seq created_at updated_at',
    },
  },
  webhook_deliveries: {
    protect: { body: 'text', response: 'json' },
    key: ['subscription_id', 'event_id'],
    plain: {
      ids: 'subscription_id event_id user_id',
      configuration: 'event_type',
      bookkeeping: 'seq status attempts created_at succeeded_at',
    },
  },

  access_log: {
    plain: {
      ids: 'partner reader_id subjects',
      opaque: 'hash',
      bookkeeping: 'seq created_at reader_type what',
    },
  },
  access_log_heads: { plain: { ids: 'partner', opaque: 'hash', bookkeeping: 'seq' } },
  turn_usage: {
    plain: {
      ids: 'id partner user_id conversation_id turn_id',
      configuration: 'model',
      bookkeeping: 'created_at input_tokens output_tokens estimated',
    },
  },
  token_counts: { plain: { opaque: 'key', bookkeeping: 'tokens expires_at' } },

  relayed: { plain: { ids: 'id', opaque: 'sealed', bookkeeping: 'created_at' } },
  nodes: { plain: { ids: 'id first_master_key master_key', bookkeeping: 'seen_at' } },
  migrations: { plain: { bookkeeping: 'module applied' } },
  encryption: { plain: { ids: 'tag master_key' } },
  encryption_steps: { plain: { ids: 'after', bookkeeping: 'name done converted' } },
  master_keys: { plain: { ids: 'id', opaque: 'wrapped' } },
  data_keys: {
    plain: { ids: 'id master_key user_id conversation_key file_key', opaque: 'wrapped' },
  },

  demo_visits: {
    plain: {
      ids: 'user_id',
      fiction: 'confirmation provider time price',
      bookkeeping: 'booked_at',
    },
  },

  wallet_accounts: {
    plain: {
      ids: 'partner user_id policy_id',
      configuration: 'name',
      opaque: 'key_reference',
      onChain: 'address kind deployment',
      bookkeeping: 'seq made_for_user created_at updated_at',
    },
  },
  wallet_transactions: {
    plain: {
      ids: 'id idempotency_key',
      onChain: 'kind address network nonce hash signed receipt request_hash',
      bookkeeping: `status is_replacement created_at broadcast_at report_pending_at outrun_at
        watch_until`,
    },
  },
  wallet_operations: {
    plain: {
      onChain: 'hash address network calls operation',
      bookkeeping: 'created_at expires_at',
    },
  },
  wallet_spend_permissions: {
    plain: { onChain: 'hash address network permission', bookkeeping: 'seq created_at revoked_at' },
  },
  wallet_leases: { plain: { ids: 'name holder', bookkeeping: 'expires_at' } },
  wallet_cursors: { plain: { onChain: 'network block' } },
};

export interface ProtectedTable extends Omit<TableColumns, 'protect' | 'plain'> {
  name: string;
  protect: ReadonlyMap<string, Protection>;
  key: readonly string[];
  boundTo: readonly string[];
}

export const PROTECTED_TABLES: ReadonlyMap<string, ProtectedTable> = new Map(
  Object.entries(COLUMNS).flatMap(([name, { protect, key = [], boundTo = key, ...rest }]) => {
    if (!protect) return [];
    return [[name, { ...rest, name, key, boundTo, protect: new Map(Object.entries(protect)) }]];
  }),
);

export const isSealed = (protection: Protection | undefined): boolean =>
  protection !== undefined && protection !== 'hash';

export function protectedTable(name: string): ProtectedTable {
  const table = PROTECTED_TABLES.get(name);
  if (!table) throw new Error(`The table ${name} has no protected column.`);
  return table;
}
