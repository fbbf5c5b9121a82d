import { accessLogMigrations } from '../domain/access-log/migrations.js';
import { conversationMigrations } from '../domain/conversations/migrations.js';
import { fileMigrations } from '../domain/files/migrations.js';
import { identityMigrations } from '../domain/identity/migrations.js';
import { limitMigrations } from '../domain/limits/migrations.js';
import { peopleMigrations } from '../domain/people/migrations.js';
import { sessionMigrations } from '../domain/sessions/migrations.js';
import { usageMigrations } from '../domain/usage/migrations.js';
import { managementMigrations } from '../features/management/migrations.js';
import { policyMigrations } from '../features/policies/migrations.js';
import { remoteMigrations } from '../features/remote/migrations.js';
import { webhookMigrations } from '../features/webhooks/migrations.js';
import { encryptionMigrations } from '../platform/database/encryption/migrations.js';
import type { MigrationList } from '../platform/database/migrate.js';
import { toolMigrations } from '../runtime/tools/migrations.js';
import { nodeMigrations } from '../runtime/turns/migrations.js';
import { relayMigrations } from '../transport/http-sockets/migrations.js';

/** In order: a module's tables may refer to those of the modules before it. */
export const builtInMigrations: MigrationList[] = [
  { name: 'identity', migrations: identityMigrations },
  { name: 'limits', migrations: limitMigrations },
  { name: 'sessions', migrations: sessionMigrations },
  { name: 'conversations', migrations: conversationMigrations },
  { name: 'files', migrations: fileMigrations },
  { name: 'tools', migrations: toolMigrations },
  { name: 'nodes', migrations: nodeMigrations },
  { name: 'policies', migrations: policyMigrations },
  { name: 'management', migrations: managementMigrations },
  { name: 'webhooks', migrations: webhookMigrations },
  { name: 'relay', migrations: relayMigrations },
  { name: 'people', migrations: peopleMigrations },
  { name: 'remote', migrations: remoteMigrations },
  { name: 'encryption', migrations: encryptionMigrations },
  { name: 'access-log', migrations: accessLogMigrations },
  { name: 'usage', migrations: usageMigrations },
];
