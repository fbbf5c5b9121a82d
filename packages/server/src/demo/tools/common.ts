import { createHash } from 'node:crypto';
import { z } from 'zod';
import { ToolError, type Turn } from '../../contracts/agent.js';
import { providersNamedIn, type Provider } from '../directory.js';
import type { Card } from '../lines.js';
import type { Phrases } from '../phrases/english.js';
import type { VisitBook } from '../visits.js';

export interface ToolDeps {
  visits: VisitBook;
  /** The words for a turn's user. */
  phrasesFor(turn: Turn): Phrases;
  /** How long a look-up pretends to take, so that its step can be seen to run. */
  lookUpMs: number;
}

/** A card that has been saved: `tag` shows it, and the rest says what is on it. */
export interface SavedCard extends Card {
  tag: string;
}

export const providerName = z.string().describe('The name of a provider, such as "Dr. Ada Okafor"');

export async function save(turn: Turn, card: Card): Promise<SavedCard> {
  return { tag: await turn.saveArtifact(card.item_type, card.item_content), ...card };
}

export function slotIdOf({ npi }: Provider, time: string): string {
  const digest = createHash('sha256').update(`${npi} ${time}`).digest('hex');
  return `SLOT-${digest.slice(0, 4).toUpperCase()}`;
}

export function findProvider(name: string): Provider {
  const [provider, another] = providersNamedIn(name);
  if (provider && !another) return provider;
  throw new ToolError('invalid_arguments', 'That names no single provider. Search for one first.');
}
