import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig, mergeConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('../packages', import.meta.url));

/** Tests import other workspace packages from source, so they need no build. */
export function packageTests(overrides = {}) {
  const shared = defineConfig({
    resolve: {
      alias: [
        // As Node gets it.
        { find: /^@sunroom\/view$/, replacement: `${packages}/view/src/eager.ts` },
        { find: /^@sunroom\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
        { find: '@sunroom/lit/drawing', replacement: `${packages}/lit/src/drawing.ts` },
      ],
    },
    // Generous, because a time-out is only there to end a hang, never to judge speed.
    test: { testTimeout: 60_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000 } } },
  });
  return mergeConfig(shared, overrides);
}

/**
 * The same, for a package that takes seconds to import: a worker's test files share their modules.
 * Those in `mocking` replace a module, so each gets its own.
 */
export function sharedModuleTests({ mocking = [], ...test } = {}) {
  const { globalSetup, ...ofEach } = test;
  const project = (more) => packageTests({ test: { ...ofEach, ...more } });
  const exclude = [...configDefaults.exclude, ...mocking];
  const projects = [project({ name: 'shared', isolate: false, exclude })];
  if (mocking.length > 0) projects.push(project({ name: 'isolated', include: mocking }));
  // These tests mostly wait, so even two cores keep two workers busy.
  const maxWorkers = Math.max(2, availableParallelism() - 1);
  return defineConfig({ test: { globalSetup, maxWorkers, projects } });
}
