import { element, type ViewElement } from './nodes.js';

export const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';

/** Strokes on a grid of 24. `icons.ts` has those that the first load does without. */
const paths = {
  alert: `${RING}m0 5v5m0 3v.1`,
  attach: 'M16 8v8a4 4 0 0 1-8 0V6.5a2.75 2.75 0 0 1 5.5 0V15a1.5 1.5 0 0 1-3 0V8',
  chat: 'M7 4h10a4 4 0 0 1 4 4v5a4 4 0 0 1-4 4h-5l-5 4v-4a4 4 0 0 1-4-4V8a4 4 0 0 1 4-4m1 5h8m-8 3.5h5',
  check: 'm5 13 4.5 4.5L19 7',
  chevron: 'm7 10 5 5 5-5',
  close: 'm6 6 12 12m0-12L6 18',
  down: 'M12 5v14m-6-6 6 6 6-6',
  file: 'M13 3H6v18h13V9zv6h6',
  history: 'M4 7h16M4 12h16M4 17h10',
  microphone: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zm-3.5 5a6.5 6.5 0 0 0 13 0M12 17.5V21',
  person: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M5 20c1-6.5 13-6.5 14 0',
  plus: 'M12 5v14m-7-7h14',
  retry: 'M19.5 14.5a8 8 0 1 1-1.5-8L20 9m0-5v5h-5',
  send: 'M12 19V5m-6 6 6-6 6 6',
  shield: 'm12 3 8 3v6c0 4-3 7-8 9-5-2-8-5-8-9V6zm-3 9 2 2 4-4',
  spinner: 'M12 4a8 8 0 1 1-8 8',
  stop: 'M7 7h10v10H7z',
};

export type PlainIconName = keyof typeof paths;

const drawn: Record<string, ViewElement> = {};

/** The same node for the same name, so drawing it again costs nothing. */
export function iconNode(name: string, path: string): ViewElement {
  return (drawn[name] ??= element(
    'svg',
    { class: `sr-icon sr-icon-${name}`, viewBox: '0 0 24 24', 'aria-hidden': 'true' },
    [element('path', { d: path })],
  ));
}

export const plainIcon = (name: PlainIconName): ViewElement => iconNode(name, paths[name]);
