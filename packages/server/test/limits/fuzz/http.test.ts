import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkward, bulky, numRuns, pathsIn, seed } from './damage.js';
import { damageRequest, goodRequests, listRoutes, send } from './requests.js';
import { startTarget } from './target.js';

const MiB = 1024 * 1024;

/** The places that hold a value, and those of a JSON body that hold a list or an object too. */
function placesIn(request) {
  const isPlace = ([part, ...path]) => {
    if (part === 'json' || part === 'body') return true;
    if (part === 'token') return path.length > 1;
    return path.length > 0;
  };
  return pathsIn(request).filter(isPlace);
}

async function setUp() {
  const target = await startTarget();
  const requestFor = await goodRequests(target);
  const listed = await listRoutes(target);
  // What deletes comes last, so that the other routes still find something.
  const routes = listed.toSorted((a, b) => (a.method === 'DELETE') - (b.method === 'DELETE'));
  const failures = [];

  async function attempt(route, place, json) {
    const status = await send(target, damageRequest(requestFor(route), place, json));
    const faults = target.takeFaults();
    if (status < 500 && faults.length === 0) return;
    failures.push(`${route.name}, ${place.join('.')}=${json.slice(0, 40)}: ${status} ${faults}`);
  }
  return { target, routes, requestFor, attempt, failures };
}

test('no damaged request to any route causes a fault, or disturbs another user', async () => {
  const { target, routes, requestFor, attempt, failures } = await setUp();
  expect(routes.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['POST /oauth/token', 'GET /readyz', 'createPolicy']),
  );

  for (const [index, route] of routes.entries()) {
    const good = requestFor(route);
    // Undamaged, it gets past signatures and schemas, so that the damage reaches the handler.
    if (route.method !== 'DELETE') {
      expect(await send(target, good), route.name).toBeOneOf([200, 201, 204, 404, 409]);
    }
    await attempt(route, ['headers', 'host'], '9007199254740991');
    const damages = fc.tuple(fc.constantFrom(...placesIn(good)), awkward);
    for (const [place, json] of fc.sample(damages, {
      seed: seed + index,
      numRuns,
      unbiased: true,
    })) {
      await attempt(route, place, json);
    }
  }
  expect(failures).toEqual([]);
  await target.expectUnharmed();
}, 600_000);

test('no body, however costly to parse, takes the gateway past its memory', async () => {
  const { target, routes, requestFor, attempt, failures } = await setUp();
  const bodies = [15 * MiB, MiB / 2].flatMap(bulky);

  for (const [index, route] of routes.entries()) {
    const good = requestFor(route);
    if (route.method === 'GET') continue;
    const places = [['body'], ...placesIn(good).filter(([part]) => part === 'json')];
    const damages = fc.tuple(fc.constantFrom(...places), fc.nat(bodies.length - 1));
    const options = { seed: seed + index, numRuns: Math.ceil(numRuns / 5), unbiased: true };
    for (const [place, body] of fc.sample(damages, options)) {
      await attempt(route, place, bodies[body]);
    }
  }
  // Each item of these lists is wrong, and would be a fault of its own.
  const createPolicy = routes.find(({ name }) => name === 'createPolicy');
  for (const body of bodies) await attempt(createPolicy, ['json', 'rules'], body);
  const criterion = {
    type: 'toolArgument',
    path: 'a',
    operator: 'in',
    values: Array(300).fill(null),
  };
  const rule = { action: 'accept', operation: 'callTool', criteria: Array(10).fill(criterion) };
  await attempt(createPolicy, ['json', 'rules'], JSON.stringify(Array(100).fill(rule)));

  expect(failures).toEqual([]);
  await target.expectUnharmed();
}, 600_000);
