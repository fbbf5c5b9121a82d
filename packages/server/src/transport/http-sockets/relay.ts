import { randomUUID } from 'node:crypto';
import { sql, type RawBuilder } from 'kysely';
import { Job } from '../../platform/job.js';
import type { Services } from '../../platform/services.js';
import type { SocketCredential } from './credential.js';
import { HOLD_MS } from './downlink.js';

/** A node that has not picked a request up by then is taken to have lost its sockets. */
const PICK_UP_MS = 3000;
/** For a node that is not in `nodes`: it is gone, unless it is just closing its last sockets. */
const UNLISTED_PICK_UP_MS = 500;
/** A row outlives its request only if a node dies, or a notice is lost. */
const STALE_SECONDS = 10;
const SWEEP_MS = 30_000;

/** A socket that this node holds. */
export interface RelayTarget {
  credential: SocketCredential;
  answer(request: string): Promise<string>;
}

export type RelayDeps = Pick<Services, 'db' | 'bus' | 'log'> & {
  nodeId: string;
  settings: { databaseUrl?: string | undefined };
};

/** `lost`: the socket is gone. `again`: the request may or may not have arrived, and can be repeated. */
export type Relayed = { answer: string } | 'lost' | 'again';
type Progress = 'taken' | 'answered' | 'lost' | 'again';

/**
 * Passes a request to the node that holds its socket, and the answer back. Each is a sealed row,
 * which its reader deletes. A notice, with ids only, tells the reader of it.
 */
export class Relay {
  private readonly waiting = new Map<string, (progress: Progress) => void>();
  private readonly sweep: Job | undefined;
  private isStopped = false;

  constructor(
    private readonly deps: RelayDeps,
    private readonly findTarget: (socketId: string) => RelayTarget | undefined,
  ) {
    const { bus, db, log, nodeId, settings } = deps;
    if (!settings.databaseUrl) return;
    bus.subscribe(`relay-request ${nodeId}`, (detail) => {
      const [id = '', socketId = ''] = detail.split(' ');
      this.serve(id, socketId).catch((err: unknown) => {
        if (!this.isStopped) log.warn({ err }, 'Could not answer a request from another node');
      });
    });
    for (const progress of ['taken', 'answered', 'lost'] as const) {
      bus.subscribe(`relay-${progress}`, (id) => this.waiting.get(id)?.(progress));
    }
    bus.onGap(() => this.releaseWaiting());
    const deleteStale = async (): Promise<void> => {
      await sql`delete from relayed
        where created_at < now() - make_interval(secs => ${STALE_SECONDS})`.execute(db);
    };
    this.sweep = new Job('sweep relayed requests', log, deleteStale, SWEEP_MS);
  }

  async ask(credential: SocketCredential, request: string): Promise<Relayed> {
    // The embedded database has one node at a time.
    if (!this.deps.settings.databaseUrl) return 'lost';
    if (this.isStopped) return 'again';
    const id = randomUUID();
    const outcome = await this.deliver(id, credential, request);
    if (outcome !== 'answered') {
      // A node that was only frozen must not find it later.
      if (!this.isStopped) await this.takeRow(id);
      return outcome;
    }
    const sealed = await this.takeRow(answerId(id));
    return sealed ? { answer: credential.unseal(answerId(id), sealed) } : 'again';
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.releaseWaiting();
    await this.sweep?.stop();
  }

  private async deliver(
    id: string,
    credential: SocketCredential,
    request: string,
  ): Promise<Exclude<Progress, 'taken'>> {
    const { db, bus } = this.deps;
    const { nodeId, socketId } = credential;
    let timer: NodeJS.Timeout | undefined;
    const outcome = new Promise<Exclude<Progress, 'taken'>>((resolve) => {
      this.waiting.set(id, (progress) => {
        clearTimeout(timer);
        if (progress === 'taken') timer = setTimeout(resolve, HOLD_MS + PICK_UP_MS, 'again');
        else resolve(progress);
      });
    });
    try {
      const { rows } = await sql<{ listed: boolean }>`
        insert into relayed (id, sealed) values (${id}, ${credential.seal(id, request)})
        returning ${bus.notice(`relay-request ${nodeId}`, `${id} ${socketId}`)},
          exists (select from nodes where nodes.id = ${nodeId}) as listed`.execute(db);
      const waitMs = rows[0]?.listed ? PICK_UP_MS : UNLISTED_PICK_UP_MS;
      timer ??= setTimeout(() => this.waiting.get(id)?.('lost'), waitMs);
      return await outcome;
    } finally {
      clearTimeout(timer);
      this.waiting.delete(id);
    }
  }

  private async serve(id: string, socketId: string): Promise<void> {
    const { db, bus } = this.deps;
    const target = this.findTarget(socketId);
    const sealed = await this.takeRow(id, bus.notice(target ? 'relay-taken' : 'relay-lost', id));
    if (!sealed || !target) return;
    const { credential } = target;
    const answer = await target.answer(credential.unseal(id, sealed));
    await sql`insert into relayed (id, sealed)
      values (${answerId(id)}, ${credential.seal(answerId(id), answer)})
      returning ${bus.notice('relay-answered', id)}`.execute(db);
  }

  /** `notice` goes out only if the row was there. */
  private async takeRow(
    id: string,
    notice: RawBuilder<unknown> = sql`null`,
  ): Promise<Uint8Array | undefined> {
    const { rows } = await sql<{ sealed: Uint8Array }>`
      delete from relayed where id = ${id} returning sealed, ${notice}`.execute(this.deps.db);
    return rows[0]?.sealed;
  }

  private releaseWaiting(): void {
    for (const report of this.waiting.values()) report('again');
  }
}

const answerId = (requestId: string): string => `${requestId} answer`;
