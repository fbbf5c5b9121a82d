import { expect, it } from 'vitest';
import { z } from 'zod';
import { checkFormValues, formCard } from './index.js';

const formOf = (property, required = []) =>
  formCard.check({ schema: { properties: { field: property }, required } });
const several = { type: 'array', items: { enum: ['a', 'b', 'c'] }, maxItems: 2 };
const day = { type: 'string', format: 'date', formatMinimum: '2020-01-01' };

it.each([
  [{ type: 'string' }, undefined, undefined],
  [{ type: 'string' }, 5, 'type'],
  [{ type: 'string' }, null, 'type'],
  [{ type: 'string', maxLength: 2 }, '😀😀', undefined],
  [{ type: 'string', maxLength: 2 }, 'abc', 'max'],
  [{ type: 'string', pattern: '^\\d{3}\\-\\d$' }, '123-4', undefined],
  [{ type: 'string', pattern: '^\\d{5}$' }, '1234', 'pattern'],
  [{ type: 'string', format: 'email' }, 'a@b', 'type'],
  [{ type: 'number', minimum: 0 }, 0, undefined],
  [{ type: 'number', minimum: 0 }, -1, 'min'],
  [{ type: 'number' }, '5', 'type'],
  [{ type: 'number', exclusiveMinimum: 0 }, 0, 'above'],
  [{ type: 'number', exclusiveMaximum: 1 }, 1, 'below'],
  [{ type: 'number', multipleOf: 0.1 }, 0.3, undefined],
  [{ type: 'number', multipleOf: 0.1 }, 0.35, 'step'],
  [{ type: ['integer', 'null'] }, 1.5, 'type'],
  [day, '2024-02-29', undefined],
  [day, '2023-02-29', 'type'],
  [day, '2019-12-31', 'min'],
  [{ enum: [1, 2] }, '1', 'type'],
  [{ oneOf: [{ const: 'a', title: 'A' }] }, 'A', 'type'],
  [several, ['a', 'c'], undefined],
  [several, ['a', 'a'], 'type'],
  [several, ['a', 'b', 'c'], 'max'],
  [{ type: 'boolean' }, 'true', 'type'],
  [{ type: 'boolean', const: true }, false, 'required'],
])('checks %j against %j', (property, value, problem) => {
  expect(checkFormValues(formOf(property).content, { field: value })[0]?.problem).toBe(problem);
});

it.each([
  [{ type: 'string' }, ' ', 'required'],
  [several, [], 'required'],
  [{ type: 'number' }, 0, undefined],
  [{ type: 'boolean' }, false, undefined],
])('takes a required %j given %j', (property, value, problem) => {
  const form = formOf(property, ['field']).content;
  expect(checkFormValues(form, { field: value })[0]?.problem).toBe(problem);
});

it('refuses a value that the form did not ask for', () => {
  expect(checkFormValues(formOf({ type: 'string' }).content, { price: 0 })).toEqual([
    { field: 'price', problem: 'unknown' },
  ]);
});

it.each([
  [{ type: 'object' }],
  [{ type: 'array', items: { type: 'string' } }],
  [{ type: 'string', pattern: '(' }],
  [{ type: 'string', not: { const: 'a' } }],
  [{ type: 'boolean', enum: [true] }],
  [{ $ref: '#/$defs/Missing' }],
  [{ $ref: '#' }],
  ['string'],
])('names a field that it cannot ask: %j', (property) => {
  expect(formOf(property).issues[0].message).toContain('field');
});

it("reads zod's JSON Schema as it is", () => {
  const schema = z.object({
    firstName: z.string(),
    born: z.iso.date(),
    pain: z.int().nullish(),
    side: z.enum(['left', 'right']),
    signs: z.array(z.enum(['fever'])),
    agrees: z.literal(true),
  });
  const { fields } = formCard.check(z.toJSONSchema(schema)).content;
  expect(fields.map(({ label, kind, isRequired }) => [label, kind, isRequired])).toEqual([
    ['First name', 'text', true],
    ['Born', 'date', true],
    ['Pain', 'integer', false],
    ['Side', 'choice', true],
    ['Signs', 'choices', true],
    ['Agrees', 'checkbox', true],
  ]);
});

it.each(['$defs', 'definitions'])('reads choices from %s, where Pydantic puts an enum', (key) => {
  const side = { $ref: `#/${key}/Side` };
  const form = formCard.check({
    [key]: { Side: { title: 'Side', type: 'string', enum: ['left', 'right'] } },
    properties: {
      worse_side: side,
      better_side: { anyOf: [side, { type: 'null' }], default: null },
      sides: { title: 'Where?', type: 'array', items: side },
    },
  }).content;
  expect(form.fields.map(({ label, kind, options }) => [label, kind, options.length])).toEqual([
    ['Worse side', 'choice', 2],
    ['Better side', 'choice', 2],
    ['Where?', 'choices', 2],
  ]);
  expect(checkFormValues(form, { worse_side: 'up' })).toMatchObject([{ field: 'worse_side' }]);
});
