import { setTimeout as sleep } from 'node:timers/promises';
import { hiddenMessages, isHiddenMessage } from '@sunroom/core';
import type { Agent } from '../app/settings.js';
import { NO_SUGGESTIONS, type Line, type Speech } from './lines.js';
import { phrasesAsSpoken } from './phrases/index.js';
import { hasSpoken, requestAwaitingSignIn, requestIn, wasOfferedBooking } from './recall.js';
import type { Scene, Setting } from './scene.js';
import * as booking from './scenes/booking.js';
import * as finding from './scenes/finding.js';
import * as frontDesk from './scenes/front-desk.js';
import * as talking from './scenes/talking.js';
import * as visits from './scenes/visits.js';
import { restOfTour } from './tour.js';
import type { Request } from './understand.js';
import type { VisitBook } from './visits.js';

const scenes: Record<Request['topic'], Scene> = {
  search: finding.search,
  profile: finding.profile,
  lookUp: finding.lookUp,
  clinics: finding.clinics,
  clinic: finding.clinics,
  compare: finding.compare,
  book: booking.book,
  time: booking.book,
  agree: (cue) => (wasOfferedBooking(cue.history) ? booking.book(cue) : [cue.say.help]),
  decline: booking.decline,
  visits: visits.list,
  reschedule: visits.reschedule,
  cancel: visits.cancel,
  signIn: talking.signIn,
  account: talking.account,
  receipt: talking.receipt,
  prepare: finding.prepare,
  checkIn: frontDesk.checkIn,
  checkedIn: frontDesk.checkedIn,
  map: frontDesk.map,
  person: frontDesk.person,
  emergency: ({ say }) => [say.emergency, NO_SUGGESTIONS],
  failure: talking.failure,
  thanks: ({ say }) => [say.thanks],
  help: ({ say }) => [say.help],
  unknown: ({ say }) => [say.unknown],
};

async function* play(setting: Setting): AsyncIterable<Line> {
  const { turn, say } = setting;
  const { text, files, user, messages: history } = turn;
  if (text === hiddenMessages.authSuccess && user) {
    const waiting = requestAwaitingSignIn(history);
    yield talking.greet(say, user);
    yield* waiting ? scenes[waiting.request.topic]({ ...waiting, ...setting }) : [say.howCanIHelp];
    return;
  }
  if (isHiddenMessage(text)) {
    yield say.noted;
    return;
  }

  if (!hasSpoken(history)) yield `${say.disclosure}\n\n`;
  const request = requestIn(turn, history);
  if (files.length > 0) yield talking.acknowledge(say, files);
  if (files.length === 0 || request.topic !== 'unknown') {
    yield* scenes[request.topic]({ request, history, ...setting });
  }
}

/** A line in the pieces that a model might give it in: a word or so of prose, more of a card. */
function piecesOf(line: Speech): string[] {
  if (typeof line === 'string') return line.match(/\S+\s*|\s+/g) ?? [];
  if ('reasoning' in line) return piecesOf(line.reasoning);
  if ('markup' in line) return [line.markup];
  // Written out rather than sent by its tag, so that the card can be seen to fill.
  const { item_type, item_content } = line;
  return JSON.stringify({ item_type, item_content }).match(/.{1,32}/gsu) ?? [];
}

/** Answers by keywords, with the demo's tools. `paceMs` is the pause after each word. */
export function scriptedAgent(visitBook: VisitBook, paceMs: number): Agent {
  return async function* (turn) {
    // After a restart the reply is played again up to its approval, and nobody sees that.
    const pauseMs = turn.earlierCalls.length > 0 ? 0 : paceMs;
    const setting = { turn, say: phrasesAsSpoken(turn), visitBook };
    let suggestions: readonly string[] | undefined;
    for await (const line of play(setting)) {
      if (typeof line === 'object' && 'suggestions' in line) {
        suggestions = line.suggestions;
        continue;
      }
      const isThought = typeof line === 'object' && 'reasoning' in line;
      for (const piece of piecesOf(line)) {
        if (isThought) turn.emit?.({ type: 'reasoning', text: piece });
        else yield piece;
        if (pauseMs > 0) await sleep(pauseMs, undefined, { signal: turn.signal });
      }
    }
    suggestions ??= await restOfTour(setting);
    if (suggestions.length > 0) turn.emit?.({ type: 'suggestions', suggestions });
  };
}
