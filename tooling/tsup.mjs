import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';
import { BROWSER_TARGETS } from './browsers.mjs';

const entry = { index: 'src/index.ts' };
const shared = { target: 'es2022', removeNodeProtocol: false };
// Without `paths`, other workspace packages stay imports instead of being compiled again.
const dts = { entry, compilerOptions: { ignoreDeprecations: '6.0', paths: {} } };

const TEXT_FALLBACKS = fileURLToPath(
  new URL('../packages/core/src/fallbacks/text.ts', import.meta.url),
);

/** Takes `name.commonjs.ts` in place of `name.ts`, where there is one. */
const commonJsVariants = {
  name: 'commonjs-variants',
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const variant = join(resolveDir, path.replace(/js$/, 'commonjs.ts'));
      return existsSync(variant) ? { path: variant, sideEffects: false } : undefined;
    });
  },
};

/**
 * CommonJS that Jest and Metro can load: the dependencies that are only ES modules are within it,
 * and each `import()` is a `require`. What a file in `inject` exports replaces that global.
 */
export function plainCommonJs({ inject = [], noExternal = [], ...options } = {}) {
  return {
    ...shared,
    entry,
    format: 'cjs',
    noExternal: ['jose', 'marked', ...noExternal],
    inject: [TEXT_FALLBACKS, ...inject],
    esbuildOptions(esbuild) {
      esbuild.supported = { ...esbuild.supported, 'dynamic-import': false };
    },
    ...options,
    esbuildPlugins: [commonJsVariants, ...(options.esbuildPlugins ?? [])],
  };
}

/** `dist/native.cjs`. Metro drops no unused code, and its Babel preset lacks some of ES2022. */
export function nativeBuild(source, options) {
  return plainCommonJs({ entry: { native: source }, target: 'es2021', ...options });
}

/** The build of a published package: ESM, CommonJS and types. */
export function packageBuild(options = {}) {
  return defineConfig({ ...shared, entry, format: ['esm', 'cjs'], clean: true, dts, ...options });
}

/**
 * The same for a package that goes into users' pages. Its ESM keeps one file for each module,
 * because a bundler drops an unused file whole, but keeps the schemas at the top of a used one.
 */
export function shakeableBuild({ onSuccess, otherEntries, commonJs, native, ...given } = {}) {
  // The builds run at once, so none may clean.
  rmSync('dist', { recursive: true, force: true });
  const options = { target: [shared.target, ...BROWSER_TARGETS], ...given };
  const modules = [
    'src/**/*.{ts,tsx}',
    '!**/*.{test,commonjs}.*',
    '!src/{native,fallbacks}{.ts,/**}',
  ];
  const entries = { ...entry, ...otherEntries };
  const types = { ...dts, entry: entries };
  return defineConfig([
    { ...shared, ...options, entry: modules, format: 'esm', bundle: false, dts: types },
    plainCommonJs({
      ...options,
      ...commonJs,
      entry: { ...entries, ...commonJs?.entry },
      dts: types,
      onSuccess,
    }),
    ...(native ? [native] : []),
  ]);
}
