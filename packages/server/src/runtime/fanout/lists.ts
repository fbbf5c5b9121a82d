import type { Capability } from '@sunroom/core';
import { sql } from 'kysely';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { onChangeElsewhere, ownerOf } from '../../domain/conversations/change.js';
import { toWireConversation } from '../../domain/conversations/listing.js';
import { Job } from '../../platform/job.js';
import type { Services } from '../../platform/services.js';
import type { Subscriber } from './follower.js';

interface Subscribers {
  ownedBy(owner: string | null): Subscriber[];
  owners(): string[];
}

/** Keeps the list of conversations current on each of an owner's sockets. */
export class Lists {
  private readonly changedElsewhere = new Set<string>();
  private readonly catchUp: Job;
  private readonly recount: Job;

  constructor(
    { db, bus, log }: Pick<Services, 'db' | 'bus' | 'log'>,
    nodeId: string,
    private readonly subscribers: Subscribers,
  ) {
    this.catchUp = new Job('update lists', log, async () => {
      const keys = sql<string>`any(${[...this.changedElsewhere]})`;
      this.changedElsewhere.clear();
      const rows = await db
        .selectFrom('conversations')
        .selectAll()
        .where('key', '=', keys)
        .execute();
      for (const conversation of rows) this.send(conversation);
    });
    // A missed title comes with the next list, but nobody would ask again for a missed unread count.
    this.recount = new Job('update unread counts', log, async () => {
      const owners = subscribers.owners();
      const rows = await db
        .selectFrom('conversations')
        .selectAll()
        .where(sql<boolean>`(user_id = any(${owners}) or session_id = any(${owners}))`)
        .where('people_version', '>', 0)
        .where('deleted', '=', false)
        .execute();
      for (const conversation of rows) this.send(conversation, 'people');
    });
    bus.onGap(() => this.recount.run());
    onChangeElsewhere({ bus }, nodeId, ({ key, listedFor }) => {
      if (subscribers.ownedBy(listedFor).length === 0) return;
      this.changedElsewhere.add(key);
      this.catchUp.run();
    });
  }

  send(conversation: Conversation, needed: Capability = 'resume'): void {
    for (const subscriber of this.subscribers.ownedBy(ownerOf(conversation))) {
      if (!subscriber.has(needed) || subscriber.hasExpiredToken()) continue;
      subscriber.send(
        conversation.deleted
          ? { type: 'conversation.deleted', conversation_id: conversation.id }
          : { type: 'conversation.updated', conversation: toWireConversation(conversation) },
      );
    }
  }

  async stop(): Promise<void> {
    await Promise.all([this.catchUp.stop(), this.recount.stop()]);
  }
}
