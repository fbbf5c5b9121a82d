import { z } from 'zod';
import { text } from '../../platform/settings/fields.js';

const MINUTE_MS = 60_000;
const milliseconds = z.int32().min(1);

/** A queue's name, or the id of a member of staff. It fits a `text` column and a label. */
export const shortName = z
  .string()
  .regex(/^[^\p{Cc}\p{Cs}]{1,128}$/u, 'must be 1 to 128 characters, with no control characters');

/** The part of a partner's settings that concerns staff and posted messages. */
export const partnerPeopleFields = {
  handOff: z
    .strictObject({
      /** Lets users ask for a person themselves. Default false. */
      button: z.boolean().default(false),
      /** Queues a user whose tokens are spent. By default, if only the model could have done so. */
      pastBudget: z.boolean().optional(),
      /** The first is the default. Left out, any name is taken, and the default is `default`. */
      queues: z.array(shortName).min(1).optional(),
      /** How long a user waits before they are told that nobody came. Default 5 minutes. */
      waitTimeoutMs: milliseconds.default(5 * MINUTE_MS),
      /** What they are told then. */
      nobodyCameText: text.optional(),
      /** What happens next. Default `keepWaiting`. */
      afterTimeout: z.enum(['keepWaiting', 'handBack']).default('keepWaiting'),
      /** How long staff may leave a message unanswered before it is queued again. Default 15 minutes. */
      replyTimeoutMs: milliseconds.default(15 * MINUTE_MS),
    })
    .prefault({}),
  /** How long a posted message stays unread before `message.unread`. Default 10 minutes. */
  unreadAfterMs: milliseconds.default(10 * MINUTE_MS),
};

const peopleSettingsSchema = z.object(partnerPeopleFields);

export type PeopleSettings = z.output<typeof peopleSettingsSchema>;

export interface PartnersWithPeople {
  partners: readonly (PeopleSettings & { identifier: string })[];
}

/** A partner that has left the settings may still have timers, which then use the defaults. */
export function peopleSettingsOf(
  { partners }: PartnersWithPeople,
  partner: string,
): PeopleSettings {
  return partners.find((one) => one.identifier === partner) ?? peopleSettingsSchema.parse({});
}
