import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { findUsers, type UserQuery } from '../domain/identity/users.js';
import { reportRead } from '../domain/reads.js';
import { eraseUser, exportUser } from '../domain/user-data.js';
import type { StaffActor } from '../features/staff/access.js';
import type { PostedMessageInput } from '../features/staff/inputs.js';
import type { PostedMessage } from '../features/staff/post.js';
import type { Staff } from '../features/staff/service.js';
import { openDatabase } from '../platform/database/database.js';
import { ENCRYPTION_OFF, type EncryptionStatus } from '../platform/database/encryption/keeper.js';
import { createLogger } from '../platform/logger.js';
import { createMetrics } from '../platform/metrics.js';
import { createHttpApp } from '../transport/http/app.js';
import { createNodeHandler, type NodeHandler } from '../transport/http/node-handler.js';
import { addSocketRoutes } from '../transport/http-sockets/routes.js';
import { createContext } from './context.js';
import { createHooks } from './hooks.js';
import { builtInMigrations } from './migrations.js';
import { createNode, type GatewayNode } from './node.js';
import { resolveSettings, type BaseContext, type GatewaySettings } from './settings.js';

/** A gateway without a port, to mount in another server. */
export interface Gateway {
  fetch(request: Request, env?: object): Response | Promise<Response>;
  nodeHandler: NodeHandler;
  /** For the server's `upgrade` event. Returns false, and does nothing, for a path not its own. */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  /** The ids of the partner's users who match all that is given. */
  findUsers(partner: string, query: UserQuery): Promise<string[]>;
  /** All that is stored about a user, as JSON. Null if the partner has no such user. */
  exportUser(partner: string, userId: string): Promise<Record<string, unknown> | null>;
  /** Deletes all of it, and ends their sessions. False if the partner has no such user. */
  eraseUser(partner: string, userId: string): Promise<boolean>;
  /** Posts a message with no prompt, to a conversation or to a new one of a user's. */
  postMessage(partner: string, message: PostedMessageInput): Promise<PostedMessage>;
  /** Gives a conversation that waits, or that staff have, back to the agent. */
  handBack(partner: string, conversationId: string): Promise<void>;
  /** How far turning encryption on, or a rotation, had come when this node last looked. */
  encryptionStatus(): EncryptionStatus;
  /** Lets running turns finish, then closes the sockets and the database. */
  close(): Promise<void>;
}

/** The program that started the gateway. */
const HOST = { type: 'gateway' } as const;

const asGateway = (partner: string): StaffActor => ({ partner, reader: HOST });

export async function createGateway(given: GatewaySettings): Promise<Gateway> {
  const settings = resolveSettings(given);
  const log = createLogger(settings);
  const { agent } = settings;
  const plugins = [...settings.plugins, ...(agent.plugin ? [agent.plugin] : [])];
  const migrations = [...builtInMigrations, ...plugins];
  const database = await openDatabase(settings, migrations, log);
  const { close: closeDatabase, db, bus, liveness, encryption } = database;

  let draining = false;
  let node: GatewayNode | undefined;
  const hooks = createHooks();
  const metrics = createMetrics();
  const app = createHttpApp(settings.basePath, log, metrics);
  const base: BaseContext = {
    db,
    bus,
    settings,
    log,
    metrics,
    now: settings.now,
    isDraining: () => draining,
    app,
    hooks,
    async emit(tx, event) {
      for (const hook of hooks.event) await hook(tx, event);
    },
  };

  async function shutDown(): Promise<void> {
    draining = true;
    await node?.close();
    for (const hook of hooks.close.toReversed()) {
      try {
        await hook();
      } catch (err) {
        log.error({ err }, 'A part of the gateway failed to close');
      }
    }
    await closeDatabase();
  }

  try {
    await encryption?.prepare();
    const { context, expectEvent } = await createContext(base, liveness, () => staff);
    addSocketRoutes(app, { ...context, httpSockets: () => node?.httpSockets });
    for (const plugin of plugins) await plugin.setup(context);
    for (const hook of hooks.start) await hook();
    node = createNode(context, liveness, expectEvent);
    const staff: Staff = node.staff;
    await node.start();
    encryption?.start(metrics);

    let closing: Promise<void> | undefined;
    return {
      fetch: (request, env) => app.fetch(request, env),
      nodeHandler: createNodeHandler(app, settings.basePath),
      handleUpgrade: node.handleUpgrade,
      async findUsers(partner, query) {
        const ids = await findUsers({ db }, partner, query);
        const subjects = ids.map((userId) => ({ userId }));
        await reportRead(base, { partner, reader: HOST, what: 'users', subjects });
        return ids;
      },
      exportUser: async (partner, userId) =>
        (await exportUser(base, { partner, userId }, HOST))?.toObject() ?? null,
      eraseUser: (partner, userId) => eraseUser(base, { partner, userId }, HOST),
      postMessage: (partner, message) => staff.act.post(asGateway(partner), message),
      handBack: (partner, conversationId) => staff.act.handBack(asGateway(partner), conversationId),
      encryptionStatus: () => structuredClone(encryption?.status ?? ENCRYPTION_OFF),
      close: () => (closing ??= shutDown()),
    };
  } catch (error) {
    await shutDown();
    throw error;
  }
}
