// Installs with npm, so these tests need the package registry, as the set-up does.
import { existsSync } from 'node:fs';
import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { manifestOf, packageDir, PACKAGES, ROOT, run } from './support/workspace.ts';

const HERE = join(import.meta.dirname, '..');
const PEERS = ['react@19.3.1', 'react-dom@19.3.1', 'msw@2.15.0', '@types/react@19'];
const CHAT_PACKAGES = PACKAGES.filter((name) => name !== 'wallet');
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

let scratch;
const tarballOf = (name) => join(scratch, `sunroom-${name}.tgz`);
const install = (app, ...specs) =>
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);

beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'sunroom-release-'));
  // For @sunroom/core, `%s` is sunroom-core.
  const out = join(scratch, '%s.tgz');
  await run(ROOT, 'pnpm', '--recursive', '--filter=@sunroom/*', 'pack', '--out', out);
  const [{ filename }] = JSON.parse(
    await run(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch),
  );
  await cp(join(scratch, filename), tarballOf('all'));
});

afterAll(() => rm(scratch, { recursive: true, force: true }));

test.for([...PACKAGES, 'all'])('%s passes publint and are-the-types-wrong', async (name) => {
  expect(await run(HERE, 'publint', '--strict', tarballOf(name))).toContain('All good');
  // Neither a stylesheet nor a script for a tag has types.
  const scripts = ['sunroom.js', 'sunroom-launcher.js'].flatMap((name) => [name, `lit/${name}`]);
  const assets = ['styles.css', 'react/styles.css', ...scripts];
  const profile = name === 'all' ? 'node16' : 'strict';
  const flags = ['--profile', profile, '--exclude-entrypoints', ...assets];
  expect(await run(HERE, 'attw', tarballOf(name), ...flags)).toContain('🟢');
});

test('the repository as one package depends on what its parts do', () => {
  const needed = CHAT_PACKAGES.flatMap((name) =>
    Object.entries(manifestOf(packageDir(name)).dependencies),
  ).filter(([name]) => !name.startsWith('@sunroom/'));
  const { dependencies } = manifestOf(ROOT);
  expect(dependencies).toEqual(Object.fromEntries(needed));
  expect(needed.filter(([name, range]) => dependencies[name] !== range)).toEqual([]);
});

describe.for([
  { prefix: '@sunroom/', chat: CHAT_PACKAGES, wallet: () => tarballOf('wallet') },
  { prefix: 'sunroom/', chat: ['all'], wallet: () => 'viem@2.58.13' },
])('installed outside the checkout as $prefix*', ({ prefix, chat, wallet }) => {
  let app;

  async function node(file, source) {
    await writeFile(join(app, file), source);
    return run(app, process.execPath, file);
  }

  beforeAll(async () => {
    app = await mkdtemp(join(scratch, 'app-'));
    await writeFile(join(app, 'package.json'), '{ "private": true }');
    await cp(join(import.meta.dirname, 'consumer'), app, { recursive: true });
    await install(app, ...chat.map(tarballOf), ...PEERS);
  });

  test.for([
    ['main.mjs', `import job from './job.cjs'; job((name) => import('${prefix}' + name));`],
    ['main.cjs', `require('./job.cjs')((name) => require('${prefix}' + name));`],
  ])('%s finds a doctor, books and exits', async ([file, source]) => {
    expect(JSON.parse(await node(file, source))).toEqual({
      cards: ['provider_search_results', 'doctor_profile', 'booked_visit'],
      html: expect.stringMatching(/<article[^>]*aria-label="Ada Okafor, MD"/),
      script: expect.stringContaining('sunroom-chat'),
      desk: ['function', expect.stringContaining('sunroom-desk-counts')],
      sharesOneCore: true,
    });
  });

  test('has the command', async () => {
    const { version } = manifestOf(packageDir('server'));
    expect(await run(app, 'node_modules/.bin/sunroom', '--version')).toBe(`${version}\n`);
  });

  test('has types, for ES modules and for CommonJS', async () => {
    const source = `
      import { createClient } from '${prefix}core';
      import { startGateway, type GatewaySettings } from '${prefix}server';
      import { useChat } from '${prefix}react';
      import { createSunnyChat } from '${prefix}lit';
      // @ts-expect-error
      createClient({ websocketUrl: 1 });
      // @ts-expect-error
      startGateway({ partners: [{ identifier: 1 }] } satisfies Partial<GatewaySettings>);
      // @ts-expect-error
      useChat().messages[0].text.toFixed();
      // @ts-expect-error
      createSunnyChat({ container: null, client: {} });`;
    const files = ['types.mts', 'types.cts'];
    for (const file of files) await writeFile(join(app, file), source);
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    expect(await run(app, process.execPath, TSC, ...flags, ...files)).toBe('');
  });

  test("has none of the wallet's dependencies until it is wanted", async () => {
    expect(existsSync(join(app, 'node_modules/viem'))).toBe(false);
    await install(app, wallet());
    expect(existsSync(join(app, 'node_modules/@solana/kit'))).toBe(false);
    const source = `const { wallet } = require('${prefix}wallet');
      import('${prefix}wallet').then((esm) => console.log(typeof wallet, typeof esm.wallet));`;
    expect(await node('wallet.cjs', source)).toBe('function function\n');
  });
});
