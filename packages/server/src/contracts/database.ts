import type { Kysely } from 'kysely';
import type { AccessLogTables } from './tables/access-log.js';
import type { ConversationTables } from './tables/conversations.js';
import type { FileTables } from './tables/files.js';
import type { IdentityTables } from './tables/identity.js';
import type { LimitTables } from './tables/limits.js';
import type { ManagementTables } from './tables/management.js';
import type { NodeTables } from './tables/nodes.js';
import type { PeopleTables } from './tables/people.js';
import type { PolicyTables } from './tables/policies.js';
import type { RemoteTables } from './tables/remote.js';
import type { SessionTables } from './tables/sessions.js';
import type { ToolTables } from './tables/tools.js';
import type { UsageTables } from './tables/usage.js';
import type { WebhookTables } from './tables/webhooks.js';

/** The gateway's own tables. A plug-in adds its tables with `db.withTables()`. */
export type Tables = IdentityTables &
  LimitTables &
  SessionTables &
  ConversationTables &
  FileTables &
  PeopleTables &
  ToolTables &
  NodeTables &
  PolicyTables &
  ManagementTables &
  RemoteTables &
  AccessLogTables &
  UsageTables &
  WebhookTables;

/** The database, or a transaction in it. */
export type Db = Kysely<Tables>;
