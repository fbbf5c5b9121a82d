import { defineArtifact, parseMessage } from '@sunroom/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { textOf } from '../nodes.js';
import { createWording } from '../wording/whole-wording.js';
import { cardNode } from './card.js';
import { chooseCard } from './custom.js';
import { telephoneUrl } from './listing.js';

const wording = createWording();
const part = (itemType, content, status = 'complete') => ({
  type: 'artifact',
  status,
  itemType,
  content,
});
const lines = (node) => textOf([node]).split('\n').filter(Boolean);
const shown = (...args) => lines(cardNode(part(...args), wording));

function elements(node) {
  return node && typeof node === 'object' ? [node, ...node.children.flatMap(elements)] : [];
}

it.for([
  [
    'data:image/png;base64,AA',
    ['data:image/png;base64,AA'],
    ['data:application/octet-stream;base64,AA'],
  ],
  ['data:image/svg+xml;base64,AA', [], ['data:application/octet-stream;base64,AA']],
  ['https://a.example/a.png', [], ['https://a.example/a.png']],
  ['javascript:alert(1)', [], []],
])('a file at %s fetches nothing and runs nothing', ([url, sources, links]) => {
  const drawn = elements(cardNode(part('file', { url, media_type: 'image/png' }), wording));
  const all = (name) => drawn.flatMap(({ attributes }) => attributes[name] ?? []);
  expect([all('src'), all('href')]).toEqual([sources, links]);
});

describe('a doctor', () => {
  it('shows what a patient scans for', () => {
    const doctor = {
      first_name: 'Ada',
      last_name: 'Okafor',
      title: 'MD',
      specialty: 'Dermatology',
      languages_spoken: ['English', 'Igbo'],
      rating: '5',
      review_count: 1200,
      estimated_oop_cost: 45.5,
      locations: {
        address_line1: '1 Elm St',
        city: 'Salem',
        state: 'OR',
        phone_numbers: [{ value: '+15035550100' }],
      },
    };
    expect(shown('doctor_profile', doctor)).toEqual([
      'AO',
      'Ada Okafor, MD',
      'Dermatology',
      '5.0',
      '(1,200)',
      '$45.50',
      'Expected cost',
      '1 Elm St, Salem, OR',
      '(503) 555-0100',
      'Speaks English and Igbo',
      'Call',
      'Map',
    ]);
  });

  it('shows a cost of nothing, and no cost when there is none', () => {
    expect(shown('doctor_profile', { estimated_oop_cost: 0 })).toEqual([
      'Provider',
      '$0',
      'Expected cost',
    ]);
    expect(shown('doctor_profile', { estimated_oop_cost: null })).toEqual(['Provider']);
  });

  it.each([
    [{ address: '1 Elm St, Salem, OR', city: 'Salem' }, '1 Elm St, Salem, OR'],
    [{ address: '1 Salem St', city: 'Salem', state: 'OR' }, '1 Salem St, Salem, OR'],
    ['1 Elm St', '1 Elm St'],
  ])('writes the address %j once', (locations, address) => {
    expect(shown('doctor_profile', { locations })).toContain(address);
  });

  it('asks the agent by its id', () => {
    const sendAction = vi.fn();
    const card = cardNode(part('doctor_profile', { npi: 7, last_name: 'Chen' }), wording, {
      sendAction,
    });
    elements(card)
      .find(({ onClick }) => onClick)
      .onClick();
    expect(sendAction).toHaveBeenCalledWith(
      {
        name: 'ask',
        data: { npi: '7', name: 'Chen' },
        label: 'Tell me more about Chen',
      },
      { isQuestion: true },
    );
  });
});

it.each([
  ['(503) 555-0100', 'tel:5035550100'],
  ['+1 503.555.0100 ext. 12', 'tel:+15035550100,12'],
  ['911', 'tel:911'],
  ['503-555-0100 or 503-555-0101', undefined],
  ['javascript:alert(1234)', undefined],
  [undefined, undefined],
])('dials %j as %j', (phone, url) => expect(telephoneUrl(phone)).toBe(url));

it('says when a search found nothing or shows only a part, but not while it streams', () => {
  expect(shown('provider_search_results', { location: 'Salem' })).toEqual([
    'Results near Salem',
    'Nothing found',
  ]);
  expect(shown('provider_search_results', {}, 'streaming')).toEqual(['Results']);
  expect(shown('location_search_results', { total_locations: 9, locations: [{}] })).toContain(
    'Not all results are shown.',
  );
});

it('shows an unknown type as labelled values', () => {
  expect(
    shown('lab_result', {
      testName: 'A1c',
      dose: 0,
      range: { low: 4.25 },
      final: false,
      note: null,
    }),
  ).toEqual([
    'Lab result',
    'Test name',
    'A1c',
    'Dose',
    '0',
    'Range',
    'Low',
    '4.25',
    'Final',
    'No',
    'Note',
    '—',
  ]);
});

it('shows a notice for a broken artifact', () => {
  const [broken] = parseMessage('{"item_type":"doctor_profile","item_content":{oops}}');
  expect(lines(cardNode(broken, wording))).toEqual(['This card could not be shown.']);
  expect(shown('doctor_profile', 'text')).toEqual(['This card could not be shown.']);
});

it('draws any content, with links only to a telephone or the map', () => {
  const key = fc.constantFrom(
    'locations',
    'location',
    'providers',
    'address',
    'phone',
    'primary_phone',
    'rating',
    'name',
  );
  const { content } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom('javascript:1234', '\ud800'),
      tie('content'),
      fc.array(tie('content'), { maxLength: 2 }),
    ),
    content: fc.dictionary(key, tie('value'), { maxKeys: 4 }),
  }));
  const type = fc.constantFrom(
    'doctor_profile',
    'provider_search_results',
    'location_search_results',
    'location_detail',
    'other',
  );
  fc.assert(
    fc.property(type, content, (itemType, value) => {
      const card = cardNode(part(itemType, value), wording);
      expect(card.tag).toBe('article');
      for (const { attributes } of elements(card).filter(({ tag }) => tag === 'a')) {
        expect(attributes.href).toMatch(/^(tel:[+\d,]+$|https:\/\/www\.google\.com\/maps\/)/);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

it("gives an app's card only content that passed its schema", () => {
  const validate = (value) => (value.time ? { value: { time: `${value.time}` } } : { issues: [] });
  const card = { artifact: defineArtifact('slot', { '~standard': { validate } }) };
  const choose = (...args) => chooseCard(part(...args), [card]);
  expect(choose('slot', { time: 9 })).toEqual({ draw: 'custom', card, content: { time: '9' } });
  expect(choose('slot', {}, 'streaming')).toEqual({ draw: 'skeleton', card, content: {} });
  expect(choose('slot', {})).toEqual({ draw: 'broken' });
  expect(choose('other', {})).toEqual({ draw: 'builtIn' });
});

it('keeps what had arrived of a card that was cut off, with no link to half a number', () => {
  const cutOff = (itemType, content) =>
    cardNode({ status: 'invalid', isCutOff: true, itemType, content }, createWording());
  const doctor = cutOff('doctor_profile', { last_name: 'Chen', locations: [{ phone: '50355' }] });
  expect(textOf([doctor])).toContain('Chen');
  expect(JSON.stringify(doctor)).not.toContain('tel:');
  for (const card of [doctor, cutOff('note', { a: 1 }), cutOff(undefined, undefined)]) {
    expect(textOf([card])).toContain('Stopped before this card was complete.');
  }
});
