import { verifyAccessLog } from './access-log';
import { AdminError } from './errors';
import { createTransport, type AdminOptions, type CallOptions, type Send } from './transport';
import type { AccessEntry, AccessLogCheck, AccessQuery } from './types/access-log';
import type {
  Conversation,
  ConversationMessage,
  ConversationQuery,
  HandOffInput,
  MessageFile,
  PostedMessage,
  PostedMessageInput,
  StaffMember,
  StaffNote,
  TakeInput,
} from './types/conversations';
import type { ApiKey, ApiKeyInput } from './types/keys';
import type { Page, PageQuery } from './types/paging';
import type {
  AuditEntry,
  AuditQuery,
  Decision,
  DryRun,
  Policy,
  PolicyContent,
  PolicyInput,
  PolicyScope,
} from './types/policies';
import type { UsageQuery, UsageRow } from './types/usage';
import type { User, UserQuery } from './types/users';
import type { Delivery, DeliveryQuery, Subscription, SubscriptionInput } from './types/webhooks';

export interface Listing<Name extends string, Item, Query> {
  /** One page, newest first. */
  list(query?: Query, options?: CallOptions): Promise<Page<Name, Item>>;
  /** Every item, fetching pages as they are needed. */
  all(query?: Query, options?: CallOptions): AsyncIterable<Item>;
}

export interface Collection<Item, Input, Update> {
  create(input: Input, options?: CallOptions): Promise<Item>;
  get(id: string, options?: CallOptions): Promise<Item>;
  /** Replaces the whole of it: a field that is left out is cleared. */
  update(id: string, update: Update, options?: CallOptions): Promise<Item>;
  delete(id: string, options?: CallOptions): Promise<void>;
}

export interface AdminClient {
  policies: Collection<Policy, PolicyInput, PolicyContent> &
    Listing<'policies', Policy, PageQuery & { scope?: PolicyScope }> & {
      /** Explains what would be decided, without acting and without an audit entry. */
      evaluate(dryRun: DryRun, options?: CallOptions): Promise<Decision>;
    };
  /** The audit log. */
  decisions: Listing<'decisions', AuditEntry, AuditQuery>;
  webhooks: Collection<Subscription, SubscriptionInput, SubscriptionInput> &
    Listing<'subscriptions', Subscription, PageQuery> & {
      /** A subscription's delivery log. */
      events(subscriptionId: string): Listing<'events', Delivery, DeliveryQuery>;
      /** Sends an event again that has failed or succeeded. */
      redeliver(subscriptionId: string, eventId: string, options?: CallOptions): Promise<Delivery>;
    };
  users: Listing<'users', User, UserQuery> & {
    get(userId: string, options?: CallOptions): Promise<User>;
    /** Attaches an account-scope policy in place of any other; `null` detaches. */
    setPolicy(userId: string, policyId: string | null, options?: CallOptions): Promise<void>;
    /** Everything that the gateway holds about the user. */
    export(userId: string, options?: CallOptions): Promise<Record<string, unknown>>;
    /** Deletes the user and their data, for good. */
    erase(userId: string, options?: CallOptions): Promise<void>;
  };
  /** Posts a message with no prompt, to a conversation or to a new one of a user's. */
  postMessage(input: PostedMessageInput, options?: CallOptions): Promise<PostedMessage>;
  conversations: Listing<'conversations', Conversation, ConversationQuery> & {
    get(id: string, options?: CallOptions): Promise<Conversation>;
    messages(id: string): Listing<'messages', ConversationMessage, PageQuery> & {
      get(messageId: string, options?: CallOptions): Promise<ConversationMessage>;
      /** One of the message's `files`, by its place there. */
      file(messageId: string, place: number, options?: CallOptions): Promise<MessageFile>;
    };
    notes(id: string, options?: CallOptions): Promise<{ notes: StaffNote[] }>;
    /** Of two who take it at once, the second gets `conflict`. */
    take(id: string, input: TakeInput, options?: CallOptions): Promise<void>;
    /** Puts it in a queue, or passes it on to another. */
    handOff(id: string, input?: HandOffInput, options?: CallOptions): Promise<void>;
    /** With `staffId`, it fails if a colleague has the conversation. */
    handBack(id: string, input?: { staffId?: string }, options?: CallOptions): Promise<void>;
    /** The user sees it for six seconds. */
    typing(
      id: string,
      input: { staffId: string; isTyping?: boolean },
      options?: CallOptions,
    ): Promise<void>;
    addNote(
      id: string,
      input: { text: string; staff: StaffMember },
      options?: CallOptions,
    ): Promise<{ noteId: string }>;
  };
  /** Who read or erased whose data. */
  accessLog: Listing<'entries', AccessEntry, AccessQuery> & {
    /** Reads the whole log and checks its chain here. Give it the `head` of an earlier check. */
    verify(check?: { head?: string | null }, options?: CallOptions): Promise<AccessLogCheck>;
  };
  /** Sums of tokens and their cost, in the order of their groups. */
  usage: Listing<'usage', UsageRow, UsageQuery>;
  keys: {
    list(options?: CallOptions): Promise<{ apiKeys: ApiKey[] }>;
    create(input: ApiKeyInput, options?: CallOptions): Promise<ApiKey>;
    revoke(keyId: string, options?: CallOptions): Promise<void>;
  };
  /** Calls any route under `/platform/v2`, such as a plug-in's. */
  request: Send;
}

/**
 * A client of a gateway's management API. It signs each request, and retries safely.
 *
 * @example
 * const admin = createAdminClient({ url, keyId, keySecret });
 * for await (const entry of admin.decisions.all({ action: 'reject' })) console.log(entry.message);
 */
export function createAdminClient(options: AdminOptions): AdminClient {
  const send = createTransport(options);
  const policies = '/policy-engine/policies';
  const subscriptions = '/data/webhooks/subscriptions';
  const eventsOf = (id: string): string => `${item(subscriptions, id)}/events`;

  return {
    policies: {
      ...collection(send, policies),
      ...listing(send, policies, 'policies'),
      evaluate: (body, call) => send('POST', '/policy-engine/evaluate', { ...call, body }),
    },
    decisions: listing(send, '/policy-engine/decisions', 'decisions'),
    webhooks: {
      ...collection(send, subscriptions),
      ...listing(send, subscriptions, 'subscriptions'),
      events: (id) => listing(send, eventsOf(id), 'events'),
      redeliver: async (id, eventId, call) =>
        send('POST', `${item(eventsOf(id), eventId)}/redeliver`, call),
    },
    users: {
      ...listing(send, '/users', 'users', refuseUnset('every user', 'subject', 'email', 'phone')),
      get: async (id, call) => send('GET', item('/users', id), call),
      setPolicy: async (id, policyId, call) =>
        send('PUT', item('/users', id), { ...call, body: { accountPolicy: policyId } }),
      export: async (id, call) => send('GET', `${item('/users', id)}/export`, call),
      erase: async (id, call) => send('DELETE', item('/users', id), call),
    },
    postMessage: (body, call) => send('POST', '/messages', { ...call, body }),
    conversations: conversations(send),
    accessLog: accessLog(send),
    usage: listing(send, '/usage', 'usage', refuseUnset('all usage', 'userId', 'conversationId')),
    keys: {
      list: (call) => send('GET', '/api-keys', call),
      create: (body, call) => send('POST', '/api-keys', { ...call, body }),
      revoke: async (id, call) => send('DELETE', item('/api-keys', id), call),
    },
    request: send,
  };
}

function accessLog(send: Send): AdminClient['accessLog'] {
  const check = refuseUnset('every entry', 'userId', 'conversationId', 'readerId');
  const log = listing<'entries', AccessEntry, AccessQuery>(send, '/access-log', 'entries', check);
  return {
    ...log,
    verify: (kept, call) => verifyAccessLog(log.all({ order: 'asc', pageSize: 1000 }, call), kept),
  };
}

function conversations(send: Send): AdminClient['conversations'] {
  const one = (id: string): string => item('/conversations', id);
  const action =
    (name: string) =>
    async <Result>(id: string, body?: object, call?: CallOptions): Promise<Result> =>
      send('POST', `${one(id)}/${name}`, { ...call, body });
  return {
    ...listing(
      send,
      '/conversations',
      'conversations',
      refuseUnset('every conversation', 'userId', 'subject'),
    ),
    get: async (id, call) => send('GET', one(id), call),
    messages(id) {
      const path = `${one(id)}/messages`;
      return {
        ...listing(send, path, 'messages'),
        get: async (messageId, call) => send('GET', item(path, messageId), call),
        file: async (messageId, place, call) =>
          send('GET', item(`${item(path, messageId)}/files`, String(place)), call),
      };
    },
    notes: async (id, call) => send('GET', `${one(id)}/notes`, call),
    take: action('take'),
    handOff: action('hand-off'),
    handBack: action('hand-back'),
    typing: action('typing'),
    addNote: action('notes'),
  };
}

function collection<Item, Input, Update>(
  send: Send,
  path: string,
): Collection<Item, Input, Update> {
  return {
    create: (body, call) => send('POST', path, { ...call, body }),
    get: async (id, call) => send('GET', item(path, id), call),
    update: async (id, body, call) => send('PUT', item(path, id), { ...call, body }),
    delete: async (id, call) => send('DELETE', item(path, id), call),
  };
}

function listing<Name extends string, Item, Query extends PageQuery>(
  send: Send,
  path: string,
  name: Name,
  check?: (query?: PageQuery) => void,
): Listing<Name, Item, Query> {
  async function list(query?: PageQuery, call?: CallOptions): Promise<Page<Name, Item>> {
    check?.(query);
    return send('GET', path, { ...call, query });
  }
  return {
    list,
    async *all(query, call) {
      let pageToken = query?.pageToken;
      do {
        const page = await list({ pageSize: 100, ...query, pageToken }, call);
        yield* page[name];
        pageToken = page.nextPageToken;
      } while (pageToken);
    },
  };
}

/** A search for an unset variable would find everyone, and the caller may show or erase what it finds. */
function refuseUnset(what: string, ...filters: string[]): (query?: object) => void {
  return (query = {}) => {
    const given = filters.filter((filter) => filter in query);
    if (given.length === 0 || given.some((filter) => Reflect.get(query, filter) !== undefined))
      return;
    const message = `${given[0]} is undefined. To list ${what}, leave it out.`;
    throw new AdminError('invalid_option', message);
  };
}

/** An empty id or a dot segment would address another route, escaped or not. */
function item(path: string, id: string): string {
  if (!id || id === '.' || id === '..') {
    throw new AdminError('invalid_option', `An id is required after ${path}.`);
  }
  return `${path}/${encodeURIComponent(id)}`;
}
