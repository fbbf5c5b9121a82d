import * as z from 'zod/mini';
import { orNull } from './or-null.js';

const text = z.string();
const number = z.number();
const optionalText = z.optional(text);
/** `at` is the length of the text before it. Of two at one offset, the lower `order` is first. */
const placed = { id: text, at: number, order: number };

export const approvalFields = z.array(z.object({ label: text, value: text }));

/** One piece of what a reply shows beside its text. A repeat of any piece does no harm. */
const work = z.discriminatedUnion('type', [
  /** `offset` is the length of that reasoning before this text. */
  z.object({ type: z.literal('reasoning'), ...placed, text, offset: number }),
  z.object({
    type: z.literal('tool'),
    ...placed,
    name: text,
    title: optionalText,
    status: z.enum(['running', 'succeeded', 'failed', 'unknown']),
  }),
  /** With no `at`, it ends its message. */
  z.object({
    type: z.literal('approval'),
    ...placed,
    at: z.optional(number),
    name: text,
    title: text,
    fields: approvalFields,
    status: z.enum(['open', 'approved', 'denied', 'expired']),
    passed_over: z.optional(z.boolean()),
  }),
  z.object({
    type: z.literal('source'),
    number,
    title: text,
    url: optionalText,
    snippet: optionalText,
  }),
  z.object({ type: z.literal('status'), text, at: number }),
  z.object({ type: z.literal('suggestions'), suggestions: z.array(text) }),
]);

/** A piece of a kind that a later server adds reads as null, and the rest still count. */
export const workList = z.array(orNull(z.nullable(work)));

export type WireWork = z.output<typeof work>;
