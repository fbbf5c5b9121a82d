import { defineTool, ToolError, type Turn } from '@sunroom/server';
import { z } from 'zod';
import { openPageInput } from '../open-page';

export const guideTools = {
  read_leaflet: defineTool({
    description: "Reads the clinic's leaflet on preparing for a visit",
    title: 'Reading the leaflet',
    inputSchema: z.object({}),
    idempotent: true,
    execute(_args, turn) {
      const snippet = 'Bring your insurance card and a list of your medicines.';
      return `${snippet} ${turn.cite({ title: 'Before your visit', snippet })}`;
    },
  }),
  send_reminder: defineTool({
    description: 'Reminds the patient of what to bring. The example sends nothing.',
    title: 'Send you a reminder',
    describe: ({ when }) => [{ label: 'When', value: when }],
    inputSchema: z.object({ when: z.string() }),
    requiresApproval: true,
    execute: ({ when }) => `I will remind you ${when}.`,
  }),
  open_page: defineTool({
    description: "Opens one of the site's pages",
    title: 'Opening the page',
    inputSchema: openPageInput,
    runsIn: 'client',
  }),
};

async function* explain(turn: Turn): AsyncGenerator<string> {
  turn.emit({ type: 'reasoning', text: "The clinic's own leaflet should answer this." });
  yield String(await turn.callTool('read_leaflet', {}));
  turn.emit({ type: 'suggestions', suggestions: ['Remind me', 'Open the hooks page'] });
}

async function* remind(turn: Turn): AsyncGenerator<string> {
  try {
    yield String(await turn.callTool('send_reminder', { when: 'the evening before' }));
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    yield 'No reminder, then.';
  }
}

async function* navigate(turn: Turn): AsyncGenerator<string> {
  try {
    await turn.callTool('open_page', { path: /hooks/i.test(turn.text) ? '/hooks' : '/' });
    yield 'Here it is.';
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    yield 'I cannot open pages from here.';
  }
}

/** The replies that show their work. Undefined for a message that asks for none of them. */
export function guide(turn: Turn): AsyncGenerator<string> | undefined {
  if (/prepare/i.test(turn.text)) return explain(turn);
  if (/remind/i.test(turn.text)) return remind(turn);
  return /^open\b/i.test(turn.text) ? navigate(turn) : undefined;
}
