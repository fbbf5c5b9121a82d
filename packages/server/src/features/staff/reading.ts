import type { Conversation as StaffConversation, StaffNote } from '@sunroom/admin';
import type { FileAttachment, WireMessage } from '@sunroom/core';
import type { z } from 'zod';
import type { TurnUser } from '../../contracts/agent.js';
import type { DataRead } from '../../contracts/reads.js';
import type { Conversation } from '../../contracts/tables/conversations.js';
import { notFound } from '../../domain/conversations/access.js';
import type { Transact } from '../../domain/conversations/change.js';
import { readPage, toWireMessage, type Page } from '../../domain/conversations/page.js';
import type { ReplyTexts } from '../../domain/conversations/reply-texts.js';
import { listAttachments } from '../../domain/files/attachments.js';
import { readContent } from '../../domain/files/content.js';
import { loadUser } from '../../domain/identity/users.js';
import type { Limits } from '../../domain/limits/settings.js';
import { readNotes } from '../../domain/people/notes.js';
import { reportRead, type ReadDeps } from '../../domain/reads.js';
import type { Services } from '../../platform/services.js';
import { findForStaff, ID_PATTERN, type StaffActor } from './access.js';
import { listSchema, readInput } from './inputs.js';
import { describeForStaff, listForStaff, type ConversationPage } from './listing.js';

export type ReadingDeps = ReadDeps &
  Pick<Services, 'db'> & {
    transact: Transact;
    texts: Pick<ReplyTexts, 'readSoFar'>;
    settings: { limits: Limits };
  };

/** Messages as the user's client gets them. Those with a `post_number` above `read` are unread. */
export type Transcript = Page & { read: number };

/** What the partner's side can read. Each method reports its read before it resolves. */
export class StaffReading {
  constructor(private readonly deps: ReadingDeps) {}

  async list(actor: StaffActor, query: z.input<typeof listSchema> = {}): Promise<ConversationPage> {
    const page = await listForStaff(this.deps.db, actor, readInput(listSchema, query));
    const subjects = page.conversations.map(({ userId, conversationId }) => {
      return { userId, conversationId };
    });
    const { partner, reader } = actor;
    await reportRead(this.deps, { partner, reader, what: 'conversations', subjects });
    return page;
  }

  conversation(actor: StaffActor, id: string): Promise<StaffConversation> {
    return this.read(actor, id, 'conversation', async (row) => {
      const [described] = await describeForStaff(this.deps.db, [row]);
      if (!described) throw notFound('conversation');
      return described;
    });
  }

  /** The newest messages, or those `before` one, oldest first. */
  transcript(
    actor: StaffActor,
    id: string,
    request: { limit?: number | undefined; before?: string | undefined } = {},
  ): Promise<Transcript> {
    const { transact, texts, settings } = this.deps;
    return this.read(actor, id, 'messages', () =>
      transact(async ({ tx }) => {
        if (request.before !== undefined) checkMessageId(request.before);
        const { key, read_count } = await findForStaff(tx, actor, id);
        const page = await readPage(tx, texts, key, request, {
          maxBytes: settings.limits.pageBytes,
          withWork: true,
        });
        return { ...page, read: read_count };
      }),
    );
  }

  message(
    actor: StaffActor,
    id: string,
    messageId: string,
  ): Promise<{ message: WireMessage; read: number }> {
    const { db, texts } = this.deps;
    return this.read(actor, id, 'messages', async ({ key, read_count }) => {
      const row = await db
        .selectFrom('messages')
        .selectAll()
        .where((one) => one.and({ conversation_key: key, id: checkMessageId(messageId) }))
        .executeTakeFirstOrThrow(() => notFound('message'));
      if (row.status === 'streaming') row.text = await texts.readSoFar(db, row.id);
      return { message: toWireMessage(row), read: read_count };
    });
  }

  file(actor: StaffActor, id: string, messageId: string, place: number): Promise<FileAttachment> {
    const { db } = this.deps;
    return this.read(actor, id, 'file', async ({ key }) => {
      const message = { conversationKey: key, messageId: checkMessageId(messageId) };
      const file = (await listAttachments(db, message))[place];
      if (!file) throw notFound('file');
      const content = await readContent(db, file.key, file.size);
      return { filename: file.filename, content: content.toString('base64') };
    });
  }

  /** Notes and hand-offs, oldest first. */
  notes(actor: StaffActor, id: string): Promise<StaffNote[]> {
    return this.read(actor, id, 'notes', async ({ key }) =>
      (await readNotes(this.deps.db, key)).map(({ staff_id, author, ...note }) => ({
        noteId: note.id,
        type: note.kind === 'note' ? 'note' : 'handOff',
        text: note.text,
        staff: staff_id !== null && author ? { id: staff_id, name: author.name } : null,
        afterMessageId: note.after_message_id,
        createdAt: note.created_at.toISOString(),
      })),
    );
  }

  /** The user as an agent gets them, with the claims of their latest token. Null for a visitor. */
  user(actor: StaffActor, id: string): Promise<Omit<TurnUser, 'authMethod'> | null> {
    return this.read(actor, id, 'user', async ({ user_id }) => {
      const user = user_id === null ? null : await loadUser(this.deps, user_id, 'tokenExchange');
      if (!user) return null;
      const { authMethod, ...known } = user;
      return known;
    });
  }

  private async read<Result>(
    actor: StaffActor,
    id: string,
    what: DataRead['what'],
    read: (conversation: Conversation) => Promise<Result>,
  ): Promise<Result> {
    const conversation = await findForStaff(this.deps.db, actor, id);
    const result = await read(conversation);
    const subjects = [{ userId: conversation.user_id, conversationId: id }];
    await reportRead(this.deps, { partner: actor.partner, reader: actor.reader, what, subjects });
    return result;
  }
}

function checkMessageId(id: string): string {
  if (!ID_PATTERN.test(id)) throw notFound('message');
  return id;
}
