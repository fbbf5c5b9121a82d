// Builds the module that the gateway serves: dist/browser/sunroom-desk.js, and what it loads on demand.
import { build } from 'esbuild';
import { BROWSER_TARGETS } from '../../../tooling/browsers.mjs';

await build({
  entryPoints: { 'sunroom-desk': 'src/index.ts' },
  chunkNames: 'sunroom-desk-[hash]',
  outdir: 'dist/browser',
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  target: BROWSER_TARGETS,
  legalComments: 'eof',
});
