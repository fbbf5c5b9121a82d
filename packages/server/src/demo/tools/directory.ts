import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { defineTool, type Tool, type Turn } from '../../contracts/agent.js';
import {
  clinicCard,
  clinicsCard,
  nameSearchCard,
  profileCard,
  searchCard,
  translated,
} from '../cards.js';
import {
  clinicNamedIn,
  clinics,
  fold,
  nameOf,
  providers,
  providersNamedIn,
  SPECIALTIES,
  type Provider,
} from '../directory.js';
import type { Card } from '../lines.js';
import type { VisitBook } from '../visits.js';
import {
  findProvider,
  providerName,
  save,
  slotIdOf,
  type SavedCard,
  type ToolDeps,
} from './common.js';

export interface Offer {
  name: string;
  price: number;
  /** Those that nobody has booked. */
  times: string[];
  /** By time. No card shows them. */
  slot_ids: Record<string, string>;
}

export interface SearchResult {
  offers: Offer[];
  card?: SavedCard;
}

export type Guides = Record<'questions' | 'arrival', { text: string; source: string }>;

export interface Profile extends Offer {
  /** The marker of the source for the price. */
  price_source: string;
  card: SavedCard;
}

async function offerOf(provider: Provider, visits: VisitBook): Promise<Offer> {
  const times = await visits.openTimes(provider);
  const slot_ids = Object.fromEntries(times.map((time) => [time, slotIdOf(provider, time)]));
  return { name: nameOf(provider), price: provider.price, times, slot_ids };
}

export function directoryTools({ visits, phrasesFor, lookUpMs }: ToolDeps): Record<string, Tool> {
  const show = (turn: Turn, card: Card): Promise<SavedCard> =>
    save(turn, translated(card, phrasesFor(turn)));

  async function takeTime({ signal }: Turn): Promise<void> {
    if (lookUpMs > 0) await sleep(lookUpMs, undefined, { signal });
  }

  return {
    search_providers: defineTool({
      description:
        'Finds providers by specialty, gender, language or name, with prices and open times.',
      inputSchema: z.object({
        specialty: z.enum(SPECIALTIES).optional(),
        gender: z.enum(['female', 'male']).optional(),
        language: z.string().max(40).optional(),
        name: z.string().optional(),
      }),
      idempotent: true,
      title: ({ specialty }, turn) => phrasesFor(turn).titles.search(specialty),
      async execute({ name, ...filter }, turn): Promise<SearchResult> {
        turn.emit({ type: 'status', text: phrasesFor(turn).checkingPlan });
        await takeTime(turn);
        const { specialty, gender, language } = filter;
        const found = (name ? providersNamedIn(name) : providers).filter(
          (provider) =>
            (!specialty || provider.specialty === specialty) &&
            (!gender || provider.gender === gender) &&
            (!language || provider.languages.map(fold).includes(fold(language))),
        );
        if (found.length === 0) return { offers: [] };
        const card = await show(turn, name ? nameSearchCard(found) : searchCard(found, filter));
        return { offers: await Promise.all(found.map((one) => offerOf(one, visits))), card };
      },
    }),

    get_provider: defineTool({
      description: "Shows one provider's profile, with their price and open times.",
      inputSchema: z.object({ provider: providerName }),
      idempotent: true,
      title: (_args, turn) => phrasesFor(turn).titles.profile,
      async execute(args, turn): Promise<Profile> {
        const provider = findProvider(args.provider);
        await takeTime(turn);
        return {
          ...(await offerOf(provider, visits)),
          price_source: turn.cite(phrasesFor(turn).sources.price(nameOf(provider), provider.price)),
          card: await show(turn, profileCard(provider)),
        };
      },
    }),

    find_clinics: defineTool({
      description: 'Shows the clinics nearby, or the one that is named, with who works there.',
      inputSchema: z.object({ name: z.string().optional() }),
      idempotent: true,
      title: (_args, turn) => phrasesFor(turn).titles.clinics,
      async execute({ name = '' }, turn) {
        await takeTime(turn);
        const clinic = clinicNamedIn(name);
        return { card: await show(turn, clinic ? clinicCard(clinic) : clinicsCard(clinics)) };
      },
    }),

    read_guides: defineTool({
      description: "Gives the clinic's guides on how to prepare for a visit.",
      inputSchema: z.object({}),
      idempotent: true,
      title: (_args, turn) => phrasesFor(turn).titles.guides,
      async execute(_args, turn) {
        await takeTime(turn);
        const { questions, arrival } = phrasesFor(turn).sources;
        return {
          questions: { text: questions.snippet, source: turn.cite(questions) },
          arrival: { text: arrival.snippet, source: turn.cite(arrival) },
        } satisfies Guides;
      },
    }),
  };
}
