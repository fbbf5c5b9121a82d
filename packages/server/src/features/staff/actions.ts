import { SunroomError } from '@sunroom/core';
import type { z } from 'zod';
import type { Conversation } from '../../contracts/tables/conversations.js';
import type { Change } from '../../domain/conversations/change.js';
import { giveToAgent, giveToStaff, putInQueue } from '../../domain/people/hand-over.js';
import { addNote } from '../../domain/people/notes.js';
import type { Services } from '../../platform/services.js';
import { publishTyping } from '../../runtime/fanout/typing.js';
import type { Turns } from '../../runtime/turns/turns.js';
import { checkHeldBy, checkNotHeldByOther, findForStaff, type StaffActor } from './access.js';
import {
  handBackSchema,
  handOffSchema,
  noteSchema,
  readInput,
  takeSchema,
  typingSchema,
  type PostedMessageInput,
} from './inputs.js';
import { postMessage, type PostDeps, type PostedMessage } from './post.js';

export type ActionDeps = PostDeps & Pick<Services, 'db'> & { turns: Pick<Turns, 'stopActive'> };

/** What the partner's side can do. Each method checks its input, and rejects with a `SunroomError`. */
export class StaffActions {
  constructor(private readonly deps: ActionDeps) {}

  post(actor: StaffActor, input: PostedMessageInput): Promise<PostedMessage> {
    return postMessage(this.deps, actor, input);
  }

  /** Of two who take it at once, the second gets `conflict`. A repeat by the first does nothing. */
  async take(actor: StaffActor, id: string, input: z.input<typeof takeSchema>): Promise<void> {
    const { staff, stepIn, takeOver } = readInput(takeSchema, input);
    await this.change(actor, id, async (change, conversation) => {
      if (conversation.staff_id === staff.id) return;
      if (!takeOver) checkNotHeldByOther(conversation, staff.id);
      if (conversation.handled_by === 'agent' && !stepIn) {
        const message = 'The agent has this conversation. To take it unasked, set "stepIn".';
        throw new SunroomError('conflict', message);
      }
      await giveToStaff(this.deps, change, conversation, staff);
      await this.deps.turns.stopActive(change, conversation);
    });
  }

  /** Puts it in a queue: from the agent, from staff, or from another queue. */
  async handOff(
    actor: StaffActor,
    id: string,
    input: z.input<typeof handOffSchema> = {},
  ): Promise<void> {
    const request = readInput(handOffSchema, input);
    await this.change(actor, id, async (change, conversation) => {
      checkNotHeldByOther(conversation, request.staff?.id);
      const { handled_by, queue } = conversation;
      if (handled_by === 'waiting' && (request.queue ?? queue) === queue) return;
      await putInQueue(this.deps, change, conversation, request);
      await this.deps.turns.stopActive(change, conversation);
    });
  }

  /** Does nothing if the agent has it. */
  async handBack(
    actor: StaffActor,
    id: string,
    input: z.input<typeof handBackSchema> = {},
  ): Promise<void> {
    const { staffId } = readInput(handBackSchema, input);
    await this.change(actor, id, (change, conversation) => {
      checkNotHeldByOther(conversation, staffId);
      return giveToAgent(this.deps, change, conversation);
    });
  }

  async note(
    actor: StaffActor,
    id: string,
    input: z.input<typeof noteSchema>,
  ): Promise<{ noteId: string }> {
    const note = { kind: 'note', ...readInput(noteSchema, input) } as const;
    return this.change(actor, id, async (change, conversation) => ({
      noteId: await addNote(this.deps, change, conversation, note),
    }));
  }

  /** The user's client shows it for six seconds, so repeat it every three while the typing lasts. */
  async typing(actor: StaffActor, id: string, input: z.input<typeof typingSchema>): Promise<void> {
    const { staffId, isTyping } = readInput(typingSchema, input);
    const conversation = await findForStaff(this.deps.db, actor, id);
    checkHeldBy(conversation, staffId);
    await publishTyping(this.deps, conversation, isTyping);
  }

  private change<Result>(
    actor: StaffActor,
    id: string,
    work: (change: Change, conversation: Conversation) => Promise<Result>,
  ): Promise<Result> {
    return this.deps.transact(async (change) =>
      work(change, await findForStaff(change.tx, actor, id)),
    );
  }
}
