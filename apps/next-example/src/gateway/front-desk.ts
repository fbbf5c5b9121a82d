import { defineTool, ToolError, type GatewaySettings, type Turn } from '@sunroom/server';
import { z } from 'zod';
import { slot, type Slot } from '../slot';
import { Bookings } from './bookings';
import { guide, guideTools } from './guide';

const SLOTS: readonly Slot[] = [
  { id: 'tue-0930', doctor: 'Dr. Ada Okafor', time: 'Tuesday 9:30' },
  { id: 'wed-1415', doctor: 'Dr. Ada Okafor', time: 'Wednesday 14:15' },
  { id: 'fri-1100', doctor: 'Dr. Luis Marin', time: 'Friday 11:00' },
];

const pageContext = z.object({ path: z.enum(['/', '/hooks', '/tailwind']) });
const PAGE_NAMES = { '/': 'components', '/hooks': 'hooks', '/tailwind': 'Tailwind' };

/** A scripted agent that offers open slots, and the tool that books one. */
export function frontDesk(): Pick<GatewaySettings, 'agent' | 'tools' | 'plugins'> {
  const bookings = new Bookings();

  const bookSlot = defineTool({
    description: 'Books an open slot for the signed-in patient',
    inputSchema: z.object({ id: z.string() }),
    requiresAuth: true,
    async execute({ id }, { user }) {
      const wanted = SLOTS.find((each) => each.id === id);
      const isBooked = wanted && user && (await bookings.take(id, user.id));
      if (!isBooked) throw new ToolError('tool_failed', 'That time is no longer free.');
      return `You are booked for ${wanted.time} with ${wanted.doctor}.`;
    },
  });

  async function* offer(turn: Turn): AsyncGenerator<string> {
    yield `Hello, ${turn.user?.profile?.first_name ?? 'visitor'}. `;
    // The context comes from the browser, so it is checked like any input.
    const page = pageContext.safeParse(turn.context).data;
    if (page) yield `You are on the ${PAGE_NAMES[page.path]} page. `;
    const taken = await bookings.takenSlotIds();
    const open = SLOTS.filter(({ id }) => !taken.includes(id));
    yield open.length > 0 ? 'These times are free:' : 'No time is free.';
    for (const each of open) yield await turn.saveArtifact(slot.itemType, each);
  }

  async function* book(turn: Turn): AsyncGenerator<string> {
    try {
      yield String(await turn.callTool('book_slot', turn.action?.data));
    } catch (error) {
      if (!(error instanceof ToolError)) throw error;
      yield error.code === 'auth_required' ? 'Please log in to book.' : error.message;
    }
  }

  return {
    plugins: [bookings],
    tools: { book_slot: bookSlot, ...guideTools },
    agent: (turn) => (turn.action?.name === 'book' ? book(turn) : (guide(turn) ?? offer(turn))),
  };
}
