import { clinics, providersNamedIn, type Clinic } from '../directory.js';
import { NO_SUGGESTIONS, quoted, type Line } from '../lines.js';
import { providerMeant } from '../recall.js';
import type { Cue } from '../scene.js';
import type { Visit } from '../visits.js';
import { askToSignIn } from './steps.js';

async function lastVisit({ turn, visitBook }: Cue): Promise<Visit | undefined> {
  return turn.user ? (await visitBook.list(turn.user.id)).at(-1) : undefined;
}

export async function* checkIn({ turn, say }: Cue): AsyncIterable<Line> {
  if (!turn.user) {
    yield* askToSignIn(say, say.toCheckIn);
    return;
  }
  const tag = String(await turn.callTool('show_check_in_form', {}));
  yield* [`${say.offerForm}\n\n`, { markup: tag }, NO_SUGGESTIONS];
}

export function checkedIn({ turn, say }: Cue): Line[] {
  const { reason } = Object(turn.action?.data) as Record<string, unknown>;
  return [say.checkedIn(quoted(String(reason)))];
}

/** The one that is named, or that of the user's visit, or that of whoever was last spoken of. */
async function clinicMeant(cue: Cue): Promise<Clinic> {
  const { request, history } = cue;
  const [booked] = providersNamedIn((await lastVisit(cue))?.provider ?? '');
  const provider = request.provider ?? booked ?? providerMeant(request, history);
  return request.clinic ?? provider?.clinic ?? clinics[0];
}

export async function* map(cue: Cue): AsyncIterable<Line> {
  const { turn, say } = cue;
  const { id, name, street } = await clinicMeant(cue);
  if (!('show_map' in (await turn.listTools()))) {
    yield say.address(name, street);
    return;
  }
  const result = Object(await turn.callTool('show_map', { clinic: id })) as Record<string, unknown>;
  yield `${say.address(name, street)} ${result.isBehindChat ? say.mapBehindChat : say.mapOpened}`;
}

export async function* person(cue: Cue): AsyncIterable<Line> {
  const visit = await lastVisit(cue);
  const booked = visit ? ` Has a visit with ${visit.provider} on ${visit.time}.` : '';
  await cue.turn.callTool('hand_off', { reason: `Asked for a person.${booked}` });
  yield* [cue.say.handedOff, NO_SUGGESTIONS];
}
