import { setMaxListeners } from 'node:events';
import type { ExpectEvent } from '../contracts/events.js';
import { createTransact, type ChangeObserver } from '../domain/conversations/change.js';
import { ReplyTexts } from '../domain/conversations/reply-texts.js';
import { createStartReply } from '../domain/conversations/start-reply.js';
import { ByteBudget } from '../domain/limits/byte-budget.js';
import { maxFrameBytes } from '../domain/limits/message-size.js';
import { createStaff, type Staff } from '../features/staff/service.js';
import { createTimers } from '../features/staff/timers.js';
import type { Liveness } from '../platform/database/database.js';
import { Feeds } from '../runtime/fanout/feeds.js';
import { Lists } from '../runtime/fanout/lists.js';
import { TurnUsers } from '../runtime/run/turn-users.js';
import { runAgent } from '../runtime/turns/run-agent.js';
import { Supervisor } from '../runtime/turns/supervisor.js';
import { Turns } from '../runtime/turns/turns.js';
import { UsageRecorder } from '../runtime/turns/usage.js';
import { chatHandlers } from '../transport/frames/chat.js';
import { conversationHandlers } from '../transport/frames/conversations.js';
import { dispatch } from '../transport/frames/dispatch.js';
import type { FrameHandlers } from '../transport/frames/handlers.js';
import { pageCallHandlers } from '../transport/frames/page-calls.js';
import { peopleHandlers } from '../transport/frames/people.js';
import { sessionHandlers } from '../transport/frames/session.js';
import { signInHandlers } from '../transport/frames/sign-in.js';
import { HttpSockets } from '../transport/http-sockets/http-sockets.js';
import { OpenSockets } from '../transport/sockets/open-sockets.js';
import { SocketServer } from '../transport/sockets/server.js';
import type { GatewayContext } from './settings.js';

/** The part of a gateway that lives in memory: its sockets, and the turns that it runs. */
export interface GatewayNode {
  handleUpgrade: SocketServer['handleUpgrade'];
  httpSockets: HttpSockets;
  staff: Staff;
  start(): Promise<void>;
  /** Sockets stay open while the turns drain, so that their replies reach them. */
  close(): Promise<void>;
}

/** Builds the node's modules from the lowest up, and hands each what it uses. */
export function createNode(
  context: GatewayContext,
  liveness: Liveness,
  expectEvent: ExpectEvent,
): GatewayNode {
  const { db, bus, log, metrics, now, emit, isDraining } = context;
  const { settings, hooks, identity, limiter } = context;
  const { nodeId } = liveness;
  const closing = new AbortController();
  const closed = closing.signal;
  setMaxListeners(0, closed);

  const sockets = new OpenSockets();
  const texts = new ReplyTexts({ db, bus, log }, nodeId);
  const feeds = new Feeds({ db, bus, log }, nodeId, texts);
  const lists = new Lists({ db, bus, log }, nodeId, sockets);
  const observer: ChangeObserver = {
    logged: (key, entry) => feeds.deliver(key, entry),
    listChanged: (conversation) => lists.send(conversation),
    commitUnknown: () => feeds.checkAll(),
  };
  const transact = createTransact({ db, bus }, nodeId, observer);
  const startReply = createStartReply({ db, bus }, nodeId, observer);

  const users = new TurnUsers({ db, now, settings });
  const usage = new UsageRecorder({ db, log, metrics, now, settings, closed });
  const agentDeps = { log, now, emit, hooks, settings, transact, closed, texts, feeds, users };
  const turns = new Turns({
    db,
    bus,
    log,
    metrics,
    now,
    emit,
    isDraining,
    nodeId,
    transact,
    texts,
    users,
    runAgent: runAgent.bind(null, { ...agentDeps, bus, metrics, startReply, usage }),
  });

  const people = { db, bus, now, emit, settings, transact };
  const staff = createStaff({ ...people, hooks, texts, turns });
  const timers = createTimers({ ...people, log });

  // Every handler checks the socket's session, which takes the database and the clock.
  const common = { db, now };
  const handlers: FrameHandlers = {
    ...sessionHandlers({ ...common, bus, log, hooks, identity, limiter, sockets }),
    ...signInHandlers({ ...common, bus, log, emit, hooks, identity, transact, feeds, sockets }),
    ...conversationHandlers({ ...people, limiter, feeds, texts, turns }),
    ...pageCallHandlers({ ...common, transact, turns }),
    ...chatHandlers({ ...people, expectEvent, log, limiter, feeds, texts, turns }),
    ...peopleHandlers({ ...people, limiter, feeds, turns }),
  };
  const frameBudget = new ByteBudget({
    totalBytes: settings.limits.unfinishedBytes,
    largestBytes: maxFrameBytes(settings.limits),
  });
  const server = new SocketServer({
    db,
    bus,
    log,
    now,
    isDraining,
    settings,
    metrics,
    limiter,
    sockets,
    feeds,
    frameBudget,
    handleFrame: (socket, received) => dispatch({ handlers, log }, socket, received),
  });
  const httpSockets = new HttpSockets({ db, bus, log, settings, nodeId, server });
  const supervisor = new Supervisor({
    db,
    bus,
    log,
    now,
    emit,
    isDraining,
    settings,
    liveness,
    nodeId,
    transact,
    turns,
  });

  bus.onGap(() => feeds.checkAll());
  metrics.gauge('sunroom_sockets', 'Open sockets.', () => sockets.all.size);
  metrics.gauge('sunroom_http_sockets', 'Open sockets over HTTP.', () => httpSockets.count);
  metrics.gauge('sunroom_frame_bytes', 'Held of large frames.', () => frameBudget.heldBytes);
  metrics.gauge('sunroom_turns', 'Turns on this node.', () => turns.runs.size);

  return {
    handleUpgrade: (request, tcp, head) => server.handleUpgrade(request, tcp, head),
    httpSockets,
    staff,
    start: () => supervisor.start(),
    async close() {
      await timers.stop();
      await supervisor.drain();
      await server.close();
      await httpSockets.stop();
      closing.abort();
      await Promise.all([texts.stop(), feeds.stop(), lists.stop(), usage.flush()]);
    },
  };
}
