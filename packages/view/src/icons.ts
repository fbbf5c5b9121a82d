import type { ViewElement } from './nodes.js';
import { iconNode, plainIcon, RING, type PlainIconName } from './plain-icons.js';

const paths = {
  barred: `${RING}M5.7 5.7l12.6 12.6`,
  copy: 'M11 9h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2m4-3a2 2 0 0 0-2-2H6a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  edit: 'm4 20 1-5L16 4l4 4L9 19zm9-13 4 4',
  globe: `${RING}m0 0c-5 5-5 13 0 18 5-5 5-13 0-18m-9 9h18`,
  phone: 'M4 6c0-3 4-3 5-1l1 3-2 2c1 3 3 5 6 6l2-2 3 1c2 1 2 5-1 5C11 20 4 13 4 6',
  place: 'M12 21c-4-3-7-7-7-11a7 7 0 0 1 14 0c0 4-3 8-7 11m0-13a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  spark: 'M12 3c.6 5 4 8.4 9 9-5 .6-8.4 4-9 9-.6-5-4-8.4-9-9 5-.6 8.4-4 9-9',
  star: 'm12 3.5 2.6 5.5 5.9.8-4.3 4.2 1 6-5.2-3-5.2 3 1-6-4.3-4.2L9.4 9z',
  thumbDown: 'M16 13V4h4v9zl-4 8c-3 0-2.5-3-2-6H6c-2 0-2.5-1.5-2-3l1.5-6c.5-1.5 1-2 3-2H16',
  thumbUp: 'M8 11v9H4v-9zl4-8c3 0 2.5 3 2 6h4c2 0 2.5 1.5 2 3l-1.5 6c-.5 1.5-1 2-3 2H8',
};

export type IconName = PlainIconName | keyof typeof paths;

const isHere = (name: IconName): name is keyof typeof paths => name in paths;

/** The same node for the same name, so drawing it again costs nothing. */
export function icon(name: IconName): ViewElement {
  return isHere(name) ? iconNode(name, paths[name]) : plainIcon(name);
}
