import type { Result } from '../result.js';
import type { Rig } from './rig.js';

/** It fails if it throws, or if one of its rows misses its target. */
export interface Scenario {
  run(rig: Rig): Promise<Result[]>;
}

export const SCENARIOS: Record<string, () => Promise<Scenario>> = {
  // First, since on Linux a child's peak starts from the size of the process that forked it.
  memory: () => import('./scenarios/memory.js'),
  connections: () => import('./scenarios/connections.js'),
  expiry: () => import('./scenarios/expiry.js'),
  'frozen-node': () => import('./scenarios/frozen-node.js'),
  'full-disk': () => import('./scenarios/full-disk.js'),
  'large-frames': () => import('./scenarios/large-frames.js'),
  'slow-links': () => import('./scenarios/slow-links.js'),
  uploads: () => import('./scenarios/uploads.js'),
};
