import { z } from 'zod';
import { defineTool, type Tool } from '../../contracts/agent.js';
import { handOffTool } from '../../features/agents/hand-off-tool.js';
import { checkInCard } from '../cards.js';
import { clinics } from '../directory.js';
import { save, type ToolDeps } from './common.js';

/** What a front desk does: it hands out a form, shows the way, and fetches a person. */
export function frontDeskTools({ phrasesFor }: ToolDeps): Record<string, Tool> {
  return {
    show_check_in_form: defineTool({
      description:
        'Shows the form to fill in before a visit. Its answers come as the next message.',
      inputSchema: z.object({}),
      requiresAuth: true,
      idempotent: true,
      title: (_args, turn) => phrasesFor(turn).titles.checkIn,
      execute: async (_args, turn) => (await save(turn, checkInCard(phrasesFor(turn)))).tag,
    }),

    show_map: defineTool({
      runsIn: 'client',
      description:
        "Opens a clinic's map in the user's page. With isBehindChat, they must close the chat to see it.",
      inputSchema: z.object({ clinic: z.enum(clinics.map(({ id }) => id)) }),
      idempotent: true,
      title: (_args, turn) => phrasesFor(turn).titles.map,
    }),

    hand_off: { ...handOffTool(), title: (_args, turn) => phrasesFor(turn).titles.handOff },
  };
}
