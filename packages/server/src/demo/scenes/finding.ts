import { nameOf, providers } from '../directory.js';
import { table, type Line } from '../lines.js';
import { providerMeant } from '../recall.js';
import type { Cue } from '../scene.js';
import type { SavedCard } from '../tools/common.js';
import type { Guides, Profile, SearchResult } from '../tools/directory.js';
import { offerTimes } from './steps.js';

export async function* search(cue: Cue): AsyncIterable<Line> {
  const { request, turn, say } = cue;
  const isFiltered = Object.values(request.filter).some(Boolean);
  const wish = isFiltered ? request.filter : ({ specialty: 'Primary care' } as const);
  yield { reasoning: say.planSearch(wish.specialty) };

  const { offers, card } = (await turn.callTool('search_providers', wish)) as SearchResult;
  const best = offers.find(({ times }) => times.length > 0) ?? offers[0];
  if (!best || !card) {
    yield `${say.nobodyFits} ${say.askSpecialty}`;
    return;
  }
  const found = await readProfile(cue, best.name);
  if (offers.length > 1) yield* [card, `\n\n${say.bestOf(offers.length, best.name)}\n\n`];
  else yield `${say.onlyMatch(best.name)}\n\n`;
  yield* introduce(cue, found);
}

export async function* profile(cue: Cue): AsyncIterable<Line> {
  const { request, history, say } = cue;
  const provider = providerMeant(request, history);
  if (!provider) {
    yield say.askSpecialty;
    return;
  }
  const found = await readProfile(cue, nameOf(provider));
  yield `${say.hereIs(found.name)}\n\n`;
  yield* introduce(cue, found);
}

async function readProfile({ turn }: Cue, provider: string): Promise<Profile> {
  return (await turn.callTool('get_provider', { provider })) as Profile;
}

function* introduce({ say }: Cue, found: Profile): Iterable<Line> {
  yield* [found.card, `\n\n${say.price(found.price, found.price_source)} `];
  yield* offerTimes(say, found, say.offerOne, say.next.book);
}

export async function* lookUp({ request, turn, say }: Cue): AsyncIterable<Line> {
  const result = (await turn.callTool('search_providers', { name: request.words })) as SearchResult;
  const [found] = result.offers;
  if (!found || !result.card) {
    yield `${say.nobodyNamed} ${say.askSpecialty}`;
    return;
  }
  yield* [`${say.seesPatientsAt(found.name)}\n\n`, result.card, `\n\n${say.offerVisit}`];
  yield { suggestions: found.times.map(say.next.book) };
}

export async function* clinics({ request: { clinic }, turn, say }: Cue): AsyncIterable<Line> {
  yield `${clinic ? say.distance(clinic.name, clinic.miles) : say.clinicsNearby}\n\n`;
  yield ((await turn.callTool('find_clinics', { name: clinic?.name })) as { card: SavedCard }).card;
  yield `\n\n${say.nameProvider}`;
}

export function* compare({ request, history, say }: Cue): Iterable<Line> {
  const specialty = request.filter.specialty ?? providerMeant(request, history)?.specialty;
  const compared = providers.filter((provider) => !specialty || provider.specialty === specialty);
  const rows = compared.map((one) => [
    nameOf(one),
    `${one.rating} ★`,
    `${one.clinic.miles} mi`,
    `$${one.price}`,
  ]);
  yield `${say.prices(specialty)}\n\n${table(say.priceColumns, rows)}\n${say.askWhom}`;
  yield { suggestions: compared.slice(0, 3).map((one) => say.next.profile(nameOf(one))) };
}

export async function* prepare({ turn, say }: Cue): AsyncIterable<Line> {
  const { questions, arrival } = (await turn.callTool('read_guides', {})) as Guides;
  yield say.preparation(questions.source, arrival.source);
}
