import { CHANGE_TOPIC, type ChangeNotice } from '../../domain/conversations/change.js';
import { QUEUE_TOPIC, type QueueNotice } from '../../domain/conversations/queue-news.js';
import type { Services } from '../../platform/services.js';
import { findForStaff, maySeeQueue, type StaffActor } from './access.js';

/** A hint to read again: the conversation with this id, or with null, all that is shown. */
export type NewsListener = (conversationId: string | null) => void;

/**
 * Changes on any node, by id only. The listener reads what it wants through `StaffReading`, which
 * checks again that it may, and answers `not_found` for what has left its queues or is gone.
 */
export class StaffNews {
  private readonly watchers = new Set<{ actor: StaffActor; listener: NewsListener }>();
  private readonly followers = new Set<{ key: string; id: string; listener: NewsListener }>();

  constructor(private readonly deps: Pick<Services, 'db' | 'bus'>) {
    const { bus } = deps;
    bus.subscribe(QUEUE_TOPIC, (detail) =>
      detail ? this.queueChanged(JSON.parse(detail) as QueueNotice) : this.anyMayHaveChanged(),
    );
    bus.subscribe(CHANGE_TOPIC, (detail) => {
      if (this.followers.size > 0) this.changed(JSON.parse(detail) as ChangeNotice);
    });
    // A user was erased, with their conversations.
    bus.subscribe('user', () => this.anyMayHaveChanged());
    bus.onGap(() => this.anyMayHaveChanged());
  }

  /** Hears of each change to a conversation that is in the actor's queues, or has just left them. */
  watchQueues(actor: StaffActor, listener: NewsListener): () => void {
    const watcher = { actor, listener };
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  /** Hears of each change to one conversation, whoever has it, but not of a reply's deltas. */
  async follow(actor: StaffActor, id: string, listener: NewsListener): Promise<() => void> {
    const { key } = await findForStaff(this.deps.db, actor, id);
    const follower = { key, id, listener };
    this.followers.add(follower);
    return () => void this.followers.delete(follower);
  }

  private queueChanged({ partner, id, queue }: QueueNotice): void {
    for (const { actor, listener } of this.watchers) {
      if (actor.partner === partner && maySeeQueue(actor, queue)) listener(id);
    }
  }

  private changed(notice: ChangeNotice): void {
    for (const { key, id, listener } of this.followers) if (key === notice.key) listener(id);
  }

  private anyMayHaveChanged(): void {
    for (const { listener } of [...this.watchers, ...this.followers]) listener(null);
  }
}
