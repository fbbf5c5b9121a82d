import type { ToolCriterion, ToolRule } from '@sunroom/admin';

/** In dollars. */
export const PRICE_LIMIT = 500;

const named = (...names: string[]): ToolCriterion => ({ type: 'toolName', operator: 'in', names });

/** The first rule that matches decides, and a tool that no rule names is refused. */
const rules: ToolRule[] = [
  {
    action: 'accept',
    operation: 'callTool',
    criteria: [
      named(
        'search_providers',
        'get_provider',
        'find_clinics',
        'read_guides',
        'list_visits',
        'show_check_in_form',
        'show_map',
        'hand_off',
      ),
    ],
  },
  {
    action: 'reject',
    operation: 'callTool',
    criteria: [
      named('book_visit'),
      { type: 'toolArgument', path: 'price', operator: '>', value: PRICE_LIMIT },
    ],
  },
  {
    action: 'ask',
    operation: 'callTool',
    criteria: [named('book_visit', 'move_visit', 'cancel_visit')],
  },
];

export const demoPolicy = {
  description: `Search freely, ask to book, refuse over ${PRICE_LIMIT} USD.`,
  rules,
};
