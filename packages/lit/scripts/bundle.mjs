// Builds the script-tag bundle: dist/browser/sunroom.js, and beside it what it loads on demand.
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { BROWSER_TARGETS } from '../../../tooling/browsers.mjs';
import { minifyTemplates } from '../../../tooling/minify-templates.mjs';

const shared = {
  bundle: true,
  minify: true,
  target: BROWSER_TARGETS,
  outdir: 'dist/browser',
  legalComments: 'eof',
};
const onDemand = {};

/** A classic script cannot be split by the bundler, so each `import()` becomes a file of its own. */
const splitOnDemand = {
  name: 'split-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const name = `sunroom-${basename(path, '.js')}`;
      onDemand[name] = resolve(resolveDir, path);
      return { path: name, namespace: 'on-demand' };
    });
    // `then` makes the module stand for the file's. Without `currentScript` this is a module, whose
    // relative addresses start from its own. Some browsers remember a failed fetch by its address.
    bundler.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => ({
      contents: `let failures = 0;
      export function then(resolve, reject) {
        const file = './${path}.js' + (failures ? '?retry=' + failures : '');
        import(scriptUrl ? new URL(file, scriptUrl).href : file).then(resolve, (error) => {
          failures++;
          reject(error);
        });
      }`,
    }));
  },
};

await build({
  ...shared,
  entryPoints: { sunroom: 'src/index.ts' },
  format: 'iife',
  globalName: 'api',
  banner: { js: '(() => { const scriptUrl = globalThis.document?.currentScript?.src;' },
  footer: { js: 'globalThis.Sunroom ??= api; })();' },
  plugins: [splitOnDemand, minifyTemplates],
});
await build({ ...shared, entryPoints: onDemand, format: 'esm' });
