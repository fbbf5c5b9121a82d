import { nameOf, providers, type Provider } from '../directory.js';
import type { Line } from '../lines.js';
import { PRICE_LIMIT } from '../policy.js';
import { providerMeant } from '../recall.js';
import type { Cue } from '../scene.js';
import { fitsTime, timeAskedFor } from '../times.js';
import type { SavedCard } from '../tools/common.js';
import type { SearchResult } from '../tools/directory.js';
import { askToSignIn, DONE, offerTimes, outcomeOf, progress } from './steps.js';

async function chooseProvider({ request, turn, history }: Cue): Promise<Provider | undefined> {
  const meant = providerMeant(request, history);
  const { specialty } = request.filter;
  if (request.provider || !specialty || meant?.specialty === specialty) return meant;
  const { offers } = (await turn.callTool('search_providers', request.filter)) as SearchResult;
  return providers.find((provider) => nameOf(provider) === offers[0]?.name);
}

export async function* book(cue: Cue): AsyncIterable<Line> {
  const { request, turn, say, visitBook } = cue;
  const provider = await chooseProvider(cue);
  if (!provider) {
    yield* [progress(say, 'reason'), `${say.gladly} ${say.askSpecialty}`];
    return;
  }
  const name = nameOf(provider);
  // Asking again, as Retry does, must not book a second visit.
  const own = turn.user ? await visitBook.list(turn.user.id) : [];
  const held = own.find((visit) => visit.provider === name && fitsTime(request.words, visit.time));
  if (held) {
    yield* [DONE, `${say.alreadyBooked(name, held.time, held.confirmation)} ${say.afterBooking}`];
    return;
  }
  const times = await visitBook.openTimes(provider);
  const time = timeAskedFor(request.words, times);
  if (times.length === 0) {
    yield* [DONE, say.fullyBooked(name), { suggestions: [say.next.compare] }];
  } else if (!time) {
    yield progress(say, 'time');
    yield `${say.notFree(name)} `;
    yield* offerTimes(say, { name, times }, say.askWhich, say.next.book);
  } else if (!turn.user) {
    yield* [progress(say, 'patient'), ...askToSignIn(say, say.toBook(name, time))];
  } else {
    yield* reserve(cue, provider, time);
  }
}

async function* reserve({ turn, say }: Cue, provider: Provider, time: string): AsyncIterable<Line> {
  const { price } = provider;
  const name = nameOf(provider);
  yield* [progress(say, 'approval'), `${say.booking(name, time, price)}\n\n`];
  // The policy can be changed while the gateway runs, so a refusal may have another cause.
  const againstPolicy = price > PRICE_LIMIT ? say.overLimit(PRICE_LIMIT) : say.againstPolicy;
  yield* await outcomeOf({ ...say, againstPolicy }, async () => {
    const args = { provider: name, time, price };
    const { card } = (await turn.callTool('book_visit', args)) as { card: SavedCard };
    return [`${say.booked}\n\n`, { markup: card.tag }, `\n\n${say.afterBooking}`];
  });
  if (price > PRICE_LIMIT) yield { suggestions: [say.next.compare] };
}

export const decline = ({ say }: Cue): Line[] => [DONE, say.declined];
