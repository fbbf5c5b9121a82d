import * as z from 'zod/mini';
import { orNull } from './or-null.js';

const text = z.string();

export const peopleState = z.object({
  version: z.number(),
  handled_by: z.enum(['agent', 'waiting', 'staff']),
  staff_name: z.nullish(text),
  /** The `post_number` of the newest posted message, and of the newest that was read. */
  posted: z.number(),
  read: z.number(),
});

const notice = z.union([
  z.object({ type: z.enum(['waiting', 'agent-back']) }),
  z.object({ type: z.literal('joined'), name: text }),
  z.object({ type: z.literal('nobody-came'), text: z.optional(text) }),
]);

/** What `people` adds to a stored message. */
export const peopleFields = {
  author: z.nullish(z.object({ name: text })),
  /** A kind that this client does not know is shown by its message's text. */
  notice: orNull(z.nullish(notice)),
  /** It answers no message of the user's, and is a turn by itself. */
  unprompted: z.nullish(z.boolean()),
  /** Counts from 1, among the conversation's messages that can be unread. */
  post_number: z.nullish(z.number()),
  /** A user's message that went to staff, and not to the agent. */
  for_staff: z.nullish(z.boolean()),
};
