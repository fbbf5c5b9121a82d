import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { compilePolicy, decide } from './engine.js';
import { RequestParts } from './parts.js';
import { builtInVocabulary } from './rules.js';

const named = (...names) => ({ type: 'toolName', operator: 'in', names });
const argument = (path, condition) => ({ type: 'toolArgument', path, ...condition });
const costly = argument('price', { operator: '>', value: '500' });
const rule = (action, ...criteria) => ({ action, operation: 'callTool', criteria });
const hashRule = (action) => ({ action, operation: 'signEvmHash' });

/** Decides on a call of `book`, under a project policy and an account policy with these rules. */
function ask(rulesOfEach, { args = {}, operation = 'callTool', vocabulary, ...question } = {}) {
  vocabulary ??= builtInVocabulary();
  const policies = rulesOfEach.map((rules, index) =>
    compilePolicy(vocabulary, { id: `p${index}`, scope: index ? 'account' : 'project', rules }),
  );
  return decide(policies, {
    operation: vocabulary.operations.get(operation),
    facts: { tool: 'book', arguments: args, authMethod: 'passwordless' },
    ...question,
  });
}

describe('a request of several parts', () => {
  const part = (tool, more) => ({ name: tool, facts: { tool, arguments: {} }, ...more });
  const [book, pay, note] = [part('book'), part('pay'), part('note', { isAuxiliary: true })];
  const booking = rule('accept', named('book'));

  it.each([
    ['each under its own rule', [booking, rule('accept', named('pay'))], [book, pay], 'accept'],
    ['one of which no rule matches', [booking], [book, pay], 'reject'],
    ['an auxiliary one with no rule', [booking], [note, book], 'accept'],
    [
      'an auxiliary one that is rejected',
      [booking, rule('reject', named('note'))],
      [book, note],
      'reject',
    ],
    ['only auxiliary ones', [booking], [note], 'reject'],
    ['none', [booking], [], 'reject'],
    ['past a doubtful accept', [rule('accept', costly), booking], [book], 'accept'],
    ['never past a doubtful reject', [rule('reject', costly), booking], [book], 'reject'],
  ])('%s', (_name, rules, parts, action) => {
    expect(ask([rules], { facts: new RequestParts(parts) }).action).toBe(action);
  });

  it('keeps a doubt that no later rule settles, and names the part', () => {
    const question = { facts: new RequestParts([book, pay]), unmatched: 'accept' };
    expect(ask([[rule('accept', costly), booking]], question)).toMatchObject({
      basis: 'unevaluable',
      message: expect.stringMatching(/price is missing.*concerns pay/),
    });
  });
});

describe('two policies', () => {
  const saying = (outcome) =>
    outcome === 'unmatched' ? [rule('accept', named('other'))] : [rule(outcome, named('book'))];

  it.each([
    ['accept', 'accept', 'accept'],
    ['accept', 'ask', 'ask'],
    ['accept', 'reject', 'reject'],
    ['accept', 'unmatched', 'accept'],
    ['ask', 'reject', 'reject'],
    ['ask', 'unmatched', 'ask'],
    ['reject', 'unmatched', 'reject'],
    ['unmatched', 'unmatched', 'reject'],
  ])('that say %s and %s give %s, in either order', (one, other, action) => {
    expect(ask([saying(one), saying(other)]).action).toBe(action);
    expect(ask([saying(other), saying(one)]).action).toBe(action);
  });

  it('allow what no rule matches, and only that, under unmatched: accept', () => {
    const lenient = { unmatched: 'accept' };
    expect(ask([saying('unmatched')], lenient)).toMatchObject({
      action: 'accept',
      basis: 'unmatched',
    });
    expect(ask([saying('reject')], lenient).action).toBe('reject');
    expect(ask([[rule('reject', costly)]], lenient).action).toBe('reject');
  });
});

it('allows everything that no policy of its family speaks of', () => {
  const free = { action: 'accept', basis: 'no_policy', reasons: [] };
  expect(ask([])).toMatchObject(free);
  expect(ask([[hashRule('reject')]])).toMatchObject(free);
  expect(ask([[rule('reject', named('book'))]], { operation: 'signEvmHash' })).toMatchObject(free);
  expect(ask([[hashRule('accept')]], { operation: 'signEvmMessage' }).action).toBe('reject');
});

it('lets the first matching rule decide, and names policy, rule and criteria', () => {
  const rules = [
    hashRule('accept'),
    rule('reject', named('book'), costly),
    rule('ask', named('book')),
    rule('reject', named('book')),
  ];
  expect(ask([rules], { args: { price: 500 }, explain: true })).toEqual({
    action: 'ask',
    basis: 'rule',
    message: 'Approval required by rules[2] of the project policy.',
    reasons: [
      {
        policyId: 'p0',
        scope: 'project',
        outcome: 'ask',
        rule: 2,
        criteria: [{ index: 0, type: 'toolName' }],
        skipped: [{ rule: 1, criterion: { index: 1, type: 'toolArgument' } }],
      },
    ],
  });
});

describe('a criterion that cannot be evaluated', () => {
  const allow = rule('accept', named('book'));

  it.each(['accept', 'ask', 'reject'])('refuses from a rule to %s, whatever follows', (action) => {
    const decision = ask([[rule(action, costly), allow], [allow]], { args: { price: 'secret' } });
    expect(decision).toMatchObject({ action: 'reject', basis: 'unevaluable' });
    expect(decision.reasons[0]).toMatchObject({ rule: 0, detail: 'the value is not a number' });
    expect(JSON.stringify(decision)).not.toContain('secret');
  });

  it('does not count in a rule that another criterion rules out, in either order', () => {
    expect(ask([[rule('reject', costly, named('pay')), allow]]).action).toBe('accept');
    expect(ask([[rule('reject', named('pay'), costly), allow]]).action).toBe('accept');
  });

  it.each([
    ['has no evaluator', undefined],
    ['fails to compile', () => JSON.parse('secret')],
    ['throws', () => () => JSON.parse('secret')],
    ['answers with a promise', () => async () => false],
  ])("includes a plug-in's that %s", (_, compile) => {
    const vocabulary = builtInVocabulary();
    vocabulary.defineCriterion({ type: 'odd', schema: z.object({}), compile });
    const decision = ask([[rule('accept', { type: 'odd' })]], { vocabulary });
    expect(decision).toMatchObject({ action: 'reject', basis: 'unevaluable' });
    expect(JSON.stringify(decision)).not.toContain('secret');
  });
});

it.each([
  [{ type: 'toolName', operator: 'not in', names: [] }, undefined, 'accept'],
  [{ type: 'toolName', operator: 'not in', names: ['book'] }, undefined, 'unmatched'],
  [{ type: 'userAuth', operator: 'in', methods: ['passwordless'] }, undefined, 'accept'],
  [{ type: 'userAuth', operator: 'not in', methods: ['passwordless'] }, undefined, 'unmatched'],
  [argument('x', { operator: 'in', values: ['CA', 'NY'] }), 'NY', 'accept'],
  [argument('x', { operator: 'in', values: ['CA', 'NY'] }), 'ny', 'unmatched'],
  [argument('x', { operator: 'in', values: ['5.0'] }), 5, 'accept'],
  [argument('x', { operator: 'in', values: [5] }), '5', 'accept'],
  [argument('x', { operator: 'in', values: ['02139'] }), '2139', 'unmatched'],
  [argument('x', { operator: 'in', values: ['9007199254740993'] }), 2 ** 53, 'unmatched'],
  [argument('x', { operator: 'in', values: [true] }), true, 'accept'],
  [argument('x', { operator: 'not in', values: ['CA'] }), ['CA'], 'unevaluable'],
  [argument('x', { operator: 'not in', values: ['CA'] }), null, 'unevaluable'],
  [argument('x', { operator: 'not in', values: ['CA'] }), NaN, 'unevaluable'],
  [argument('x', { operator: 'not in', values: ['CA'] }), undefined, 'unevaluable'],
  [argument('x', { match: '(?i)^dr\\.' }), 'Dr. Osei', 'accept'],
  [argument('x', { match: '^5' }), 5, 'unevaluable'],
])('%j on %j: %s', (criterion, x, outcome) => {
  expect(ask([[rule('accept', criterion)]], { args: { x } }).reasons[0].outcome).toBe(outcome);
});
