import { element, type ViewElement } from './nodes.js';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';

/** Strokes on a grid of 24. */
const paths = {
  alert: `${RING}m0 5v5m0 3v.1`,
  attach: 'M16 8v8a4 4 0 0 1-8 0V6.5a2.75 2.75 0 0 1 5.5 0V15a1.5 1.5 0 0 1-3 0V8',
  barred: `${RING}M5.7 5.7l12.6 12.6`,
  chat: 'M7 4h10a4 4 0 0 1 4 4v5a4 4 0 0 1-4 4h-5l-5 4v-4a4 4 0 0 1-4-4V8a4 4 0 0 1 4-4m1 5h8m-8 3.5h5',
  check: 'm5 13 4.5 4.5L19 7',
  chevron: 'm7 10 5 5 5-5',
  close: 'm6 6 12 12m0-12L6 18',
  copy: 'M11 9h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2m4-3a2 2 0 0 0-2-2H6a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  down: 'M12 5v14m-6-6 6 6 6-6',
  edit: 'm4 20 1-5L16 4l4 4L9 19zm9-13 4 4',
  file: 'M13 3H6v18h13V9zv6h6',
  globe: `${RING}m0 0c-5 5-5 13 0 18 5-5 5-13 0-18m-9 9h18`,
  history: 'M4 7h16M4 12h16M4 17h10',
  microphone: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zm-3.5 5a6.5 6.5 0 0 0 13 0M12 17.5V21',
  person: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M5 20c1-6.5 13-6.5 14 0',
  phone: 'M4 6c0-3 4-3 5-1l1 3-2 2c1 3 3 5 6 6l2-2 3 1c2 1 2 5-1 5C11 20 4 13 4 6',
  place: 'M12 21c-4-3-7-7-7-11a7 7 0 0 1 14 0c0 4-3 8-7 11m0-13a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  plus: 'M12 5v14m-7-7h14',
  retry: 'M19.5 14.5a8 8 0 1 1-1.5-8L20 9m0-5v5h-5',
  send: 'M12 19V5m-6 6 6-6 6 6',
  shield: 'm12 3 8 3v6c0 4-3 7-8 9-5-2-8-5-8-9V6zm-3 9 2 2 4-4',
  spark: 'M12 3c.6 5 4 8.4 9 9-5 .6-8.4 4-9 9-.6-5-4-8.4-9-9 5-.6 8.4-4 9-9',
  spinner: 'M12 4a8 8 0 1 1-8 8',
  star: 'm12 3.5 2.6 5.5 5.9.8-4.3 4.2 1 6-5.2-3-5.2 3 1-6-4.3-4.2L9.4 9z',
  stop: 'M7 7h10v10H7z',
  thumbDown: 'M16 13V4h4v9zl-4 8c-3 0-2.5-3-2-6H6c-2 0-2.5-1.5-2-3l1.5-6c.5-1.5 1-2 3-2H16',
  thumbUp: 'M8 11v9H4v-9zl4-8c3 0 2.5 3 2 6h4c2 0 2.5 1.5 2 3l-1.5 6c-.5 1.5-1 2-3 2H8',
};

export type IconName = keyof typeof paths;

const drawn: Partial<Record<IconName, ViewElement>> = {};

/** The same node for the same name, so drawing it again costs nothing. */
export function icon(name: IconName): ViewElement {
  return (drawn[name] ??= element(
    'svg',
    { class: `sr-icon sr-icon-${name}`, viewBox: '0 0 24 24', 'aria-hidden': 'true' },
    [element('path', { d: paths[name] })],
  ));
}
