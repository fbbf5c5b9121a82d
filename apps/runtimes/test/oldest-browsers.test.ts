import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { BROWSER_TARGETS, OLDEST_BROWSERS } from '../../../tooling/browsers.mjs';
import { APP } from './support/run.ts';

const ROOT = join(APP, '../..');

test('the manual states the versions that are enforced', () => {
  const manual = readFileSync(join(ROOT, 'docs/runtimes.md'), 'utf8').toLowerCase();
  for (const browser of Object.entries(OLDEST_BROWSERS))
    expect(manual).toContain(browser.join(' '));
});

test('the linter refuses what they lack, unless the code tests for it', async () => {
  const refused = [
    '/(?<=a)b/',
    "new RegExp('(?<!a)b')",
    'ifSupported(() => /(?<=a)b/)',
    '[1].toSorted()',
    'Object.groupBy([1], String)',
    'AbortSignal.any([])',
    'new Intl.Segmenter()',
    'requestIdleCallback(String)',
    'window.requestIdleCallback(String)',
    'document.body.showPopover()',
    "document.createElement('form').requestSubmit()",
  ];
  const allowed = [
    '/(?<name>a)b/',
    '[1].findLast(Boolean)',
    'ifSupported(() => document.body.showPopover())',
    '({ toSorted: 1 }).toSorted',
    'window.requestIdleCallback?.(String)',
    "'checkVisibility' in document.body && document.body.checkVisibility()",
  ];
  const lines = [...refused, ...allowed];
  // In CI the parser would read this file from the disk, in place of the text given.
  const parserOptions = { disallowAutomaticSingleRunInference: true };
  const eslint = new ESLint({ cwd: ROOT, overrideConfig: { languageOptions: { parserOptions } } });
  const [{ messages }] = await eslint.lintText(
    ['/// <reference lib="esnext" />', ...lines].join(';\n'),
    { filePath: 'packages/view/src/links.ts' },
  );
  const found = messages.filter(({ ruleId }) => ruleId === 'sunroom/oldest-browsers');
  expect(found.map(({ line }) => lines[line - 2])).toEqual(refused);
});

/** All that a page may load: the packages with their dependencies, and the scripts for a tag. */
async function shippedScripts() {
  const contents = ['core', 'view', 'react', 'lit', 'desk']
    .map((name) => `export * as ${name} from '@sunroom/${name}';`)
    .join('');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: APP },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['react'],
    tsconfigRaw: {},
    minifyWhitespace: true,
  });
  const folder = join(ROOT, 'packages/lit/dist/browser');
  const forTags = readdirSync(folder).filter((name) => name.endsWith('.js'));
  return [outputFiles[0].text, ...forTags.map((name) => readFileSync(join(folder, name), 'utf8'))];
}

test('nothing that is shipped has newer syntax, dependencies included', async () => {
  const scripts = await shippedScripts();
  for (const script of scripts) {
    const [newest, oldest] = await Promise.all(
      ['esnext', BROWSER_TARGETS].map(async (target) => (await transform(script, { target })).code),
    );
    const lines = new Set(oldest.split('\n'));
    expect(newest.split('\n').filter((line) => !lines.has(line))).toEqual([]);
  }
  // Those that are left are in strings: marked's test for lookbehinds, and what it uses if so.
  const lookbehinds = scripts.flatMap((script) => script.match(/\(\?<[=!][^)]*\)/g) ?? []);
  expect(new Set(lookbehinds)).toEqual(new Set(['(?<=1)', '(?<!1)', '(?<!`)']));
});
