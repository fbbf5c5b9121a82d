import { nameOf, providersNamedIn } from '../directory.js';
import { table } from '../lines.js';
import type { Phrases } from '../phrases/english.js';
import type { Cue, Scene } from '../scene.js';
import { fitsTime, splitMove, timeAskedFor } from '../times.js';
import type { SavedCard } from '../tools/common.js';
import type { Visit } from '../visits.js';
import { askToSignIn, DONE, offerTimes, outcomeOf, progress } from './steps.js';

/** Plays a scene once there is a user with visits: those with the provider, if one is named. */
function aboutVisits(
  reason: 'toList' | 'toCancel' | 'toMove',
  scene: (cue: Cue, visits: Visit[]) => ReturnType<Scene>,
): Scene {
  return async function* (cue) {
    const { request, turn, say } = cue;
    if (!turn.user) {
      yield* askToSignIn(say, say[reason]);
      return;
    }
    const { visits } = (await turn.callTool('list_visits', {})) as { visits: Visit[] };
    const name = request.provider && nameOf(request.provider);
    const meant = visits.filter(({ provider }) => !name || provider === name);
    yield* meant.length > 0 ? scene(cue, meant) : [`${say.noVisit(name)} ${say.offerOne}`];
  };
}

function listOf(say: Phrases, visits: Visit[]): string {
  const rows = visits.map(({ provider, time, price, confirmation }) => [
    provider,
    say.time(time),
    `$${price}`,
    confirmation,
  ]);
  return `${say.yourVisits}\n\n${table(say.visitColumns, rows)}`;
}

export const list = aboutVisits('toList', ({ say }, visits) => [listOf(say, visits)]);

export const cancel = aboutVisits('toCancel', async function* ({ request, turn, say }, visits) {
  const visit = visits.findLast(({ time }) => fitsTime(request.words, time));
  if (!visit) {
    yield `${say.noSuchVisit} ${listOf(say, visits)}`;
    return;
  }
  const { provider, time } = visit;
  yield* [progress(say, 'cancelling'), `${say.cancelling(provider, time)}\n\n`];
  yield* await outcomeOf(say, async () => {
    await turn.callTool('cancel_visit', { provider, time });
    return [say.cancelled(time)];
  });
});

export const reschedule = aboutVisits('toMove', async function* (cue, visits) {
  const { request, turn, say, visitBook } = cue;
  const { from, to: firstWish } = splitMove(request.words);
  const to = request.newTime ?? firstWish;
  const visit = visits.findLast(({ time }) => fitsTime(from, time));
  const [provider] = providersNamedIn(visit?.provider ?? '');
  if (!visit || !provider) {
    yield `${say.noSuchVisit} ${listOf(say, visits)}`;
    return;
  }
  const { provider: name, time } = visit;
  const times = await visitBook.openTimes(provider);
  const newTime = to && timeAskedFor(to, times);
  if (newTime) {
    yield* [progress(say, 'moving'), `${say.moving(name, time, newTime)}\n\n`];
    yield* await outcomeOf(say, async () => {
      const args = { provider: name, time, new_time: newTime };
      const { card } = (await turn.callTool('move_visit', args)) as { card: SavedCard };
      return [`${say.moved}\n\n`, { markup: card.tag }];
    });
  } else if (to && fitsTime(to, time)) {
    yield* [DONE, say.alreadyBooked(name, time, visit.confirmation)];
  } else {
    yield times.length > 0 ? progress(say, 'newTime') : DONE;
    yield `${to ? say.notFree(name) : say.visitIsOn(name, time)} `;
    yield* offerTimes(say, { name, times }, say.askNewTime, say.next.move);
  }
});
