import type { Result } from './result.js';

/** Loaded on demand, so that running one does not load the others' peers. */
export const BENCHMARKS: Record<string, () => Promise<{ run(): Promise<Result[]> }>> = {
  parser: () => import('./parser/index.js'),
  store: () => import('./store/index.js'),
  page: () => import('./page/index.js'),
  size: () => import('./size/index.js'),
  gateway: () => import('./gateway/index.js'),
  http: () => import('./gateway/over-http.js'),
  policy: () => import('./policy/index.js'),
};
