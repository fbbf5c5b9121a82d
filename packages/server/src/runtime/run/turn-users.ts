import { SunroomError } from '@sunroom/core';
import { sql, type Compilable } from 'kysely';
import type { AuthMethod, TurnUser } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { toTurnUser, USER_COLUMNS, type UserRow } from '../../domain/identity/users.js';
import { findPartner, type KnownPartners } from '../../domain/partners/admission.js';
import { defer, type Later } from '../../platform/database/pipeline.js';
import type { Services } from '../../platform/services.js';

type TurnUserDeps = Pick<Services, 'db' | 'now'> & { settings: KnownPartners };

type Sender = UserRow & { signed_in_by: AuthMethod };

/** Says whose rights a turn has. It asks the database, so a sign-out on any node counts at once. */
export class TurnUsers {
  constructor(private readonly deps: TurnUserDeps) {}

  /** Null for a visitor's turn, and once the session that sent the turn has ended. */
  async current(conversation: Conversation, turnId: string): Promise<TurnUser | null> {
    const { db } = this.deps;
    const { rows } = await db.executeQuery(this.findSender(db, conversation, turnId));
    return userAmong(rows);
  }

  /**
   * The same for a turn that `tx` is about to start. With no user, reading the answer throws if
   * visitors are refused.
   */
  async admit(tx: Db, conversation: Conversation, turnId: string): Promise<Later<TurnUser | null>> {
    const senders = await defer(tx, this.findSender(tx, conversation, turnId));
    return () => {
      const user = userAmong(senders());
      if (user || this.admitsVisitors(conversation.partner)) return user;
      throw new SunroomError('auth_required', 'The session ended before the reply. Try again.');
    };
  }

  admitsVisitors(partner: string): boolean {
    return findPartner(this.deps.settings, partner)?.visitors ?? true;
  }

  private findSender(db: Db, { key, user_id }: Conversation, turnId: string): Compilable<Sender> {
    const now = new Date(this.deps.now());
    // The first release did not note a turn's session.
    const senderId = sql<string>`
      case when turns.session_id is null then ${user_id} else sessions.user_id end`;
    return db
      .selectFrom('turns')
      .leftJoin('sessions', (join) =>
        join.onRef('sessions.id', '=', 'turns.session_id').on('sessions.expires_at', '>', now),
      )
      .innerJoin('users', (join) => join.on('users.id', '=', senderId))
      .select(USER_COLUMNS.map((column) => `users.${column}` as const))
      .select(sql<AuthMethod>`coalesce(sessions.auth_method, turns.auth_method)`.as('signed_in_by'))
      .where('conversation_key', '=', key)
      .where('turns.id', '=', turnId)
      .where('turns.auth_method', 'is not', null);
  }
}

function userAmong([sender]: Sender[]): TurnUser | null {
  return sender ? toTurnUser(sender, sender.signed_in_by) : null;
}
