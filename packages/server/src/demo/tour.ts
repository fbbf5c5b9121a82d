import type { Setting } from './scene.js';
import { understand } from './understand.js';

const SHOWN = 3;

/** Suggestions that lead a newcomer to whatever they have not yet asked for. */
export async function restOfTour({ turn, say, visitBook }: Setting): Promise<string[]> {
  const asked = [...turn.messages.filter(({ role }) => role === 'user'), turn].map(
    (message) => understand(message).topic,
  );
  const hasVisit = turn.user !== null && (await visitBook.list(turn.user.id)).length > 0;
  const hasMap = 'show_map' in (await turn.listTools());
  const stops = [
    // Offered until it has led to a visit, on which the next two build.
    !hasVisit && say.next.search,
    hasVisit && !asked.includes('checkedIn') && say.next.checkIn,
    hasVisit && hasMap && !asked.includes('map') && say.next.map,
    !asked.includes('prepare') && say.next.prepare,
    say.next.person,
  ];
  return stops.filter((stop) => stop !== false).slice(0, SHOWN);
}
