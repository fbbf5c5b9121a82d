// The manual's samples that are not TypeScript, checked against the built packages.
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SunroomDesk } from '@sunroom/desk';
import { SunroomChat } from '@sunroom/lit';
import { SunroomLauncher } from '@sunroom/lit/launcher';
import { loadConfig } from '@sunroom/server';
import { expect, onTestFinished, test } from 'vitest';
import { PAGES, SAMPLES, samplesIn, tokensOf } from './support/manual.ts';
import { manifestOf, packageDir, ROOT, run } from './support/workspace.ts';

const SCRIPTS = join(packageDir('server'), 'dist/browser');
const ELEMENTS = {
  'sunroom-chat': SunroomChat,
  'sunroom-desk': SunroomDesk,
  'sunroom-launcher': SunroomLauncher,
};

const matchesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

/** What `check` finds wrong with the samples, and then with one that is wrong on purpose. */
async function faultsOf(samples, wrong, check) {
  expect(samples).not.toEqual([]);
  const faults = [];
  for (const { name, text } of [...samples, { name: 'wrong', text: wrong }]) {
    for (const fault of await check(text)) faults.push(`${name}: ${fault}`);
  }
  return faults;
}

test('no sample is in a language that nothing checks', () => {
  const checked = ['ts', 'tsx', 'yaml', 'sh', 'html', 'css'];
  const others = SAMPLES.filter(({ lang }) => ![...checked, 'text', 'diff'].includes(lang));
  // The manual's tests in apps/e2e and packages/server run these three.
  expect(others.map(({ name }) => name.replace(/-\d+/, ''))).toEqual([
    'docs-frameworks.md.vue',
    'docs-frameworks.md.svelte',
    'docs-your-own-agent.md.python',
  ]);
});

/** Adds the required keys that a sample leaves out. */
function wholeConfig(sample) {
  const partner = 'partners:\n- identifier: acme\n  publicKey: pk-acme\n';
  let text = sample.startsWith('identity:') ? partner + sample.replace(/^/gm, '  ') : sample;
  if (!/^partners:/m.test(text)) text = partner + text;
  return /^agent:/m.test(text) ? text : `${text}\nagent: demo`;
}

function valueFor(variable) {
  if (variable.endsWith('_URL')) return 'http://127.0.0.1:1';
  if (variable.endsWith('_FACTORY')) return `0x${'1'.repeat(40)}`;
  if (!variable.endsWith('_PUBLIC_KEY')) return randomBytes(32).toString('base64');
  const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return publicKey.export({ type: 'spki', format: 'pem' });
}

test('every config file loads', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sunroom-manual-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'));

  async function load(text) {
    for (const file of matchesOf(text, /(?:module: \.\/|\$\{file:)([\w.-]+)/g))
      await writeFile(join(folder, file), 'module.exports = () => {};');
    const env = matchesOf(text, /\$\{(\w+)\}/g).map((name) => [name, valueFor(name)]);
    const file = join(folder, 'sunroom.yaml');
    await writeFile(file, wholeConfig(text));
    return loadConfig(file, Object.fromEntries(env)).then(
      () => [],
      (error) => [error.message],
    );
  }

  expect(await faultsOf(samplesIn('yaml'), 'retentionDay: 30', load)).toEqual([
    expect.stringMatching(/^wrong: .*retentionDay/s),
  ]);
});

test("every command is in package.json or in sunroom's help, with its action and options", async () => {
  const bin = join(packageDir('server'), 'dist/bin.js');
  const helps = new Map();
  function helpOf(command) {
    if (!helps.has(command)) helps.set(command, run(ROOT, process.execPath, bin, command, '-h'));
    return helps.get(command);
  }

  async function unknownWords(text) {
    const { scripts } = manifestOf(ROOT);
    const unknown = matchesOf(text, /npm run ([a-z][\w:-]*)/g).filter((name) => !scripts[name]);
    const lines = matchesOf(text.replaceAll('\\\n', ''), /(?:^|\s)sunroom (?:-- )?([a-z].*)/g);
    for (const line of lines) {
      const [command, action = ''] = line.split(' ');
      const help = await helpOf(command);
      const hasActions = help.includes('<action>');
      if (hasActions && !new RegExp(`^  ${action}\\s`, 'm').test(help)) unknown.push(action);
      const options = matchesOf(help, /(--[\w-]+)/g);
      unknown.push(...matchesOf(line, / (--[\w-]+)/g).filter((name) => !options.includes(name)));
    }
    return unknown;
  }

  const inProse = PAGES.flatMap((page) =>
    tokensOf(page, 'codespan').map(({ text }) => ({ name: page, text })),
  );
  const wrong = 'npm run tests\nsunroom keys make --id ops --scope users';
  expect(await faultsOf([...samplesIn('sh', 'text'), ...inProse], wrong, unknownWords)).toEqual([
    'wrong: tests',
    'wrong: make',
    'wrong: --scope',
  ]);
});

test('every script, tag and attribute in a page exists', async () => {
  function unknownNames(html) {
    const scripts = matchesOf(html, /src="[^"]*\/([^"]+)"/g);
    const unknown = scripts.filter((name) => !readdirSync(SCRIPTS).includes(name));
    for (const [, tag, attributes] of html.matchAll(/<(sunroom-[\w-]+)([^>]*)>/g)) {
      const element = ELEMENTS[tag];
      const known = ['style', ...(element?.observedAttributes ?? [])];
      if (!element) unknown.push(tag);
      unknown.push(...matchesOf(attributes, /\s([\w-]+)=/g).filter((one) => !known.includes(one)));
    }
    return unknown;
  }

  const wrong = '<script src="/chat.js"></script><sunroom-box><sunroom-chat partner="acme">';
  expect(await faultsOf(samplesIn('html'), wrong, unknownNames)).toEqual([
    'wrong: chat.js',
    'wrong: sunroom-box',
    'wrong: partner',
  ]);
});

test('every custom property, in a sample or a table, is one that the elements read', async () => {
  const propertiesIn = (text) => matchesOf(text, /(--sunroom-[\w-]+)/g);
  const read = readdirSync(SCRIPTS).flatMap((name) =>
    propertiesIn(readFileSync(join(SCRIPTS, name), 'utf8')),
  );
  const pages = PAGES.map((page) => ({ name: page, text: readFileSync(page, 'utf8') }));
  const unread = (text) => propertiesIn(text).filter((name) => !read.includes(name));

  expect(await faultsOf(pages, '--sunroom-colour: red', unread)).toEqual([
    'wrong: --sunroom-colour',
  ]);
});
