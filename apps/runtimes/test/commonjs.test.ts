import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startWorld } from '../../e2e/test/support/world.ts';
import { runNode } from './support/run.ts';

let world;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.close());

test.for(['core', 'view', 'react', 'testing'])(
  'plain CommonJS gets all that @sunroom/%s exports',
  async (name) => {
    const script = `console.log(JSON.stringify(Object.keys(require('@sunroom/${name}')).sort()))`;
    const expected = Object.keys(await import(`@sunroom/${name}`)).sort();
    expect(JSON.parse(await runNode(['-e', script]))).toEqual(expected);
  },
);

test('Jest runs the tests in jest/ as it comes, in Node and in jsdom', async () => {
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const GATEWAY = JSON.stringify({ ...world.config, token: await world.signToken('jest') });
  // An app's copy of the packages is in node_modules, where Jest transforms nothing.
  const asInstalled = ['--transformIgnorePatterns', '/node_modules/', '/dist/'];
  const flags = ['--config', '{}', '--rootDir', 'jest', '--runInBand', '--json', ...asInstalled];
  const report = JSON.parse(await runNode([jest, ...flags], { GATEWAY }));
  expect(report).toMatchObject({ success: true, numPassedTestSuites: 2, numPendingTests: 0 });
});
