import type { ApprovalField } from '@sunroom/core';
import { z } from 'zod';
import { defineTool, ToolError, type Tool, type Turn } from '../../contracts/agent.js';
import { visitCard } from '../cards.js';
import { nameOf, providersNamedIn, type Provider } from '../directory.js';
import type { Phrases } from '../phrases/english.js';
import type { Visit } from '../visits.js';
import { findProvider, providerName, save, slotIdOf, type ToolDeps } from './common.js';

const visitTime = z.string().describe('Exactly as listed, such as "Tuesday at 9:30 AM"');

function userIdOf({ user }: Turn): string {
  if (user) return user.id;
  throw new ToolError('auth_required', 'The user has to sign in first.');
}

/** The user and the policy judged the arguments, so those have to be true. */
function checkOffer(provider: Provider, time: string, price: number): void {
  if (price === provider.price && provider.times.includes(time)) return;
  const offer = `$${provider.price}, on ${provider.times.join(' or ')}`;
  throw new ToolError('invalid_arguments', `A visit with ${nameOf(provider)} is ${offer}.`);
}

/** Names the provider whom the call will act on, however a model has spelt them. */
function whoAndWhere({ labels }: Phrases, name: string): ApprovalField[] {
  const [provider, another] = providersNamedIn(name);
  if (!provider || another) return [{ label: labels.provider, value: name }];
  return [
    { label: labels.provider, value: nameOf(provider) },
    { label: labels.clinic, value: provider.clinic.name },
  ];
}

/**
 * Idempotent, so that a retried turn asks again and acts on the bookings as they now stand. The
 * recorded result of the first try could confirm a visit that has since been cancelled.
 */
const CHANGES_VISITS = { requiresAuth: true, requiresApproval: true, idempotent: true };

export function visitTools({ visits, phrasesFor }: ToolDeps): Record<string, Tool> {
  async function confirm(turn: Turn, provider: Provider, visit: Visit): Promise<object> {
    const card = await save(turn, visitCard(provider, visit, phrasesFor(turn)));
    return { confirmation: visit.confirmation, card };
  }

  return {
    book_visit: defineTool({
      description: 'Books a visit for next week. The user is asked to approve it.',
      inputSchema: z.object({
        provider: providerName,
        time: visitTime,
        price: z.number().describe("The provider's price, in dollars"),
        slot_id: z.string().optional().describe('The id that a search gave for this time'),
      }),
      ...CHANGES_VISITS,
      title: (_args, turn) => phrasesFor(turn).titles.book,
      describe({ provider, time, price }, turn) {
        const say = phrasesFor(turn);
        return [
          ...whoAndWhere(say, provider),
          { label: say.labels.time, value: say.time(time) },
          { label: say.labels.price, value: `$${price}` },
        ];
      },
      async execute({ time, price, slot_id, ...args }, turn) {
        const provider = findProvider(args.provider);
        checkOffer(provider, time, price);
        if (slot_id !== undefined && slot_id !== slotIdOf(provider, time)) {
          throw new ToolError('invalid_arguments', 'That slot_id is not of this visit.');
        }
        const booking = { provider: nameOf(provider), time, price };
        return confirm(turn, provider, await visits.book(userIdOf(turn), booking));
      },
    }),

    move_visit: defineTool({
      description:
        'Moves a visit to another time of its provider. The user is asked to approve it.',
      inputSchema: z
        .object({ provider: providerName, time: visitTime, new_time: visitTime })
        .refine(({ time, new_time }) => time !== new_time, 'new_time must differ from time'),
      ...CHANGES_VISITS,
      title: (_args, turn) => phrasesFor(turn).titles.move,
      describe({ provider, time, new_time }, turn) {
        const say = phrasesFor(turn);
        return [
          ...whoAndWhere(say, provider),
          { label: say.labels.oldTime, value: say.time(time) },
          { label: say.labels.newTime, value: say.time(new_time) },
        ];
      },
      async execute({ time, new_time, ...args }, turn) {
        const provider = findProvider(args.provider);
        checkOffer(provider, new_time, provider.price);
        const booking = { provider: nameOf(provider), time: new_time, price: provider.price };
        return confirm(turn, provider, await visits.move(userIdOf(turn), time, booking));
      },
    }),

    list_visits: defineTool({
      description: "Lists the user's booked visits.",
      inputSchema: z.object({}),
      requiresAuth: true,
      idempotent: true,
      title: (_args, turn) => phrasesFor(turn).titles.visits,
      execute: async (_args, turn) => ({ visits: await visits.list(userIdOf(turn)) }),
    }),

    cancel_visit: defineTool({
      description: "Cancels one of the user's visits. The user is asked to approve it.",
      inputSchema: z.object({ provider: providerName, time: visitTime }),
      ...CHANGES_VISITS,
      title: (_args, turn) => phrasesFor(turn).titles.cancel,
      describe({ provider, time }, turn) {
        const say = phrasesFor(turn);
        return [...whoAndWhere(say, provider), { label: say.labels.time, value: say.time(time) }];
      },
      async execute({ provider, time }, turn) {
        await visits.cancel(userIdOf(turn), nameOf(findProvider(provider)), time);
        return { cancelled: true };
      },
    }),
  };
}
