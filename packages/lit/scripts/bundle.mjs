// Builds the script-tag bundles in dist/browser: sunroom.js, the chunks that it loads on demand, and
// sunroom-launcher.js. Then it makes one file of the launcher that apps import.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { BROWSER_TARGETS } from '../../../tooling/browsers.mjs';

const OUT = 'dist/browser';
const FIRST = './sunroom.js';
const LOADER = JSON.stringify(resolve('scripts/script-loader.js'));
// The packages' builds, and not the sources that the tsconfig points to.
const fromBuilds = { bundle: true, tsconfigRaw: {} };
const minified = { minify: true, target: BROWSER_TARGETS, legalComments: 'eof' };

/** Stands `contents` in for the file whose path matches. */
const replaceFile = (filter, contents) => ({
  name: 'replace-file',
  setup: (bundler) => bundler.onLoad({ filter }, () => ({ contents })),
});

/** Keeps out the view package's late files, for whose sake esbuild would wrap all that they share. */
const withoutLateFiles = {
  name: 'without-late-files',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, importer }) =>
      kind === 'dynamic-import' && !importer.endsWith('load-chat.js') ? { external: true } : null,
    ),
};

function buildScript(name, contents, plugins = []) {
  return build({
    ...minified,
    stdin: { contents, resolveDir: '.' },
    ...fromBuilds,
    format: 'iife',
    outfile: `${OUT}/${name}`,
    banner: { js: '(() => { const scriptUrl = globalThis.document?.currentScript?.src;' },
    footer: { js: '})();' },
    plugins,
  });
}

/** The library as ES modules, by path. esbuild finds the packages, which Rollup alone does not. */
async function compile() {
  const { outputFiles } = await build({
    stdin: { contents: `export * as api from './dist/index.js';`, resolveDir: '.' },
    entryNames: 'sunroom',
    ...fromBuilds,
    splitting: true,
    format: 'esm',
    outdir: OUT,
    write: false,
    chunkNames: '[name].[hash]',
    legalComments: 'inline',
    plugins: [
      // The loader tries again by itself.
      replaceFile(/import-afresh\.js$/, 'export const importAfresh = (load) => load();'),
    ],
  });
  return new Map(outputFiles.map(({ path, text }) => [path, text]));
}

/**
 * A classic script cannot export, so the chunks become functions for the loader. Rollup, unlike
 * esbuild, leaves all that they share with the first file in that file.
 */
async function split(modules) {
  const asChunks = {
    name: 'as-chunks',
    resolveId: (path, importer) => (importer ? resolve(dirname(importer), path) : path),
    load: (path) => modules.get(path),
    renderDynamicImport: () => ({ left: 'loadChunk(', right: ')' }),
    async renderChunk(code, { imports, isEntry }) {
      const needs = JSON.stringify(imports.map((name) => `./${name}`));
      const chunk = `[${needs}, (exports, require, loadChunk) => {${code}\n}]`;
      return isEntry ? chunk : (await transform(`export default ${chunk}`, minified)).code;
    },
  };
  const bundle = await rollup({
    input: resolve(OUT, FIRST),
    preserveEntrySignatures: 'allow-extension',
    plugins: [asChunks],
  });
  const { output } = await bundle.generate({
    format: 'cjs',
    generatedCode: { preset: 'es2015', symbols: false },
    hashCharacters: 'hex',
    chunkFileNames: ({ name }) => `sunroom-${name.split('.')[0]}-[hash:12].js`,
  });
  return output;
}

await rm(OUT, { recursive: true, force: true });
await mkdir(OUT, { recursive: true });

const [first, ...chunks] = await split(await compile());
for (const { fileName, code } of chunks) await writeFile(`${OUT}/${fileName}`, code);

await buildScript(
  'sunroom.js',
  `import { runChunks } from ${LOADER};
  const { api } = runChunks('${FIRST}', ${first.code});
  globalThis.Sunroom ??= api;`,
);

await buildScript('sunroom-launcher.js', `import './dist/launcher.js';`, [
  withoutLateFiles,
  replaceFile(
    /load-chat\.js$/,
    `import { importFile } from ${LOADER}; export const loadChat = () => importFile('${FIRST}');`,
  ),
]);

// An app's bundler gives what the launcher shares with the chat files of their own, which cost more
// to fetch than they hold. So the launcher's module gets its own copy of those few functions.
await build({
  entryPoints: ['dist/launcher.js'],
  outfile: 'dist/launcher.js',
  allowOverwrite: true,
  ...fromBuilds,
  format: 'esm',
  target: BROWSER_TARGETS,
  plugins: [withoutLateFiles],
  external: ['./dist/elements/define.js'],
});
