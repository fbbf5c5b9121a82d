import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import GithubSlugger from 'github-slugger';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PAGES, samplesIn, tokensOf } from './support/manual.ts';
import { ROOT } from './support/workspace.ts';

const OPTIONS = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'preserve',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: ['node'],
    noUncheckedSideEffectImports: false,
    // The same types, without the rest of Firebase.
    paths: { 'firebase/auth': [join(import.meta.dirname, '../node_modules/@firebase/auth')] },
  },
  ROOT,
).options;

/** Compiles each sample as a module of this app, which has the built packages installed. */
function typeErrors(samples) {
  const sources = new Map(samples.map(([name, text]) => [join(import.meta.dirname, name), text]));
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (path) => sources.get(path) ?? readFile(path);
  const program = ts.createProgram([...sources.keys()], OPTIONS, host);
  return ts.getPreEmitDiagnostics(program).map((problem) => ts.formatDiagnostic(problem, host));
}

test('every TypeScript sample compiles, and a wrong one would not', () => {
  const samples = samplesIn('ts', 'tsx').map(({ name, text }) => [name, text]);
  const wrong = ['wrong.ts', `import { createClient } from '@sunroom/core'; createClient({});`];

  expect(samples.length).toBeGreaterThan(PAGES.length);
  expect(typeErrors([...samples, wrong])).toEqual([
    expect.stringMatching(/wrong\.ts.*websocketUrl/s),
  ]);
});

function anchorsOf(page) {
  const slugger = new GithubSlugger();
  return tokensOf(page, 'heading').map(({ text }) => slugger.slug(text));
}

function leadsNowhere(page, href) {
  const [path, anchor] = href.split('#');
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

test('every link within the repository leads somewhere', () => {
  const broken = PAGES.flatMap((page) =>
    tokensOf(page, 'link', 'image')
      .filter(({ href }) => !/^\w+:/.test(href) && leadsNowhere(page, href))
      .map(({ href }) => `${relative(ROOT, page)}: ${href}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const linked = tokensOf(join(ROOT, 'README.md'), 'link').map(({ href }) => join(ROOT, href));
  const manual = PAGES.filter((page) => dirname(page) === join(ROOT, 'docs'));
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});
