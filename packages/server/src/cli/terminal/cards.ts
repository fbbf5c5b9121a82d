import {
  type Approval,
  doctorProfile,
  formCard,
  locationDetail,
  locationSearchResults,
  providerNameSearchResults,
  providerSearchResults,
  type ArtifactDefinition,
  type ArtifactPart,
  type DoctorProfile,
  type LocationGroup,
  type LocationSearchResults,
  type ProviderSearchResults,
} from '@sunroom/core';
import { describeField } from './forms.js';
import { safe, type Paint } from './text.js';

type Text = string | false | undefined;

/** A card is one or more entries, each a title with lines under it. */
interface Entry {
  title: string;
  lines: Text[];
}

const MAX_FIELD_DEPTH = 6;

const join = (separator: string, ...parts: Text[]): string => parts.filter(Boolean).join(separator);
const dotted = (...parts: Text[]): string => join(' · ', ...parts);
const miles = (distance?: number): Text => distance !== undefined && `${distance} mi`;
const speaks = (languages: string[]): Text =>
  languages.length > 0 && `Speaks ${languages.join(', ')}`;

function dollars(amount: number): string {
  return amount.toLocaleString('en', { style: 'currency', currency: 'USD' }).replace(/\.00$/, '');
}

function address(place: Partial<LocationGroup>): string {
  const { address_line_1, address_line_2, city, state, zip } = place;
  if (place.address && city && place.address.includes(`, ${city}`)) return place.address;
  return join(', ', address_line_1 ?? place.address, address_line_2, city, join(' ', state, zip));
}

function fromDoctor(doctor: DoctorProfile): Entry[] {
  const { rating, review_count: reviews, estimated_oop_cost: estimate } = doctor;
  const costs = doctor.out_of_pocket_costs.flatMap(
    ({ procedure_name = 'A visit', out_of_pocket: cost }) =>
      cost === undefined ? [] : `${procedure_name}: you pay ${dollars(cost)}`,
  );
  const lines = [
    dotted(
      doctor.specialty,
      rating !== undefined && `★ ${rating}`,
      !!reviews && `${reviews} reviews`,
    ),
    speaks(doctor.languages_spoken),
    ...doctor.locations.map((place) => {
      const phones = place.phone_numbers.map(({ phone, value }) => phone ?? value);
      const street = address({
        ...place,
        address_line_1: place.address_line1,
        zip: place.zip_code,
      });
      return dotted(place.name, street, place.phone ?? phones[0]);
    }),
    ...costs,
    costs.length === 0 && estimate !== undefined && `You pay about ${dollars(estimate)}`,
  ];
  return [
    { title: join(', ', join(' ', doctor.first_name, doctor.last_name), doctor.title), lines },
  ];
}

function fromProviders({ providers }: ProviderSearchResults): Entry[] {
  return providers.map(({ name, degrees, specialties, languages, locations }) => ({
    title: join(', ', name, ...degrees),
    lines: [
      dotted(specialties.join(', '), speaks(languages)),
      ...locations.map((place) => dotted(place.name, address(place), miles(place.distance_miles))),
    ],
  }));
}

function fromGroup(group: LocationGroup): Entry {
  return {
    title: group.location_name ?? '',
    lines: [
      dotted(address(group), miles(group.distance_miles), group.primary_phone),
      ...group.providers.map(({ first_name, last_name, degrees, specialties }) =>
        dotted(
          join(', ', `• ${join(' ', first_name, last_name)}`, ...degrees),
          specialties.join(', '),
        ),
      ),
    ],
  };
}

type Reader = [itemType: string, read: (content: unknown) => Entry[] | undefined];

function reader<Content>(
  artifact: ArtifactDefinition<Content>,
  toEntries: (content: Content) => Entry[],
): Reader {
  return [
    artifact.itemType,
    (content) => {
      const checked = artifact.check(content);
      return checked.ok ? toEntries(checked.content) : undefined;
    },
  ];
}

const fromLocations = ({ locations }: LocationSearchResults): Entry[] => locations.map(fromGroup);

const readers = new Map([
  reader(formCard, ({ title = 'Form', description, fields }) => [
    { title, lines: [description, ...fields.map((field) => `• ${describeField(field)}`)] },
  ]),
  reader(doctorProfile, fromDoctor),
  reader(providerSearchResults, fromProviders),
  reader(locationSearchResults, fromLocations),
  reader(providerNameSearchResults, fromLocations),
  reader(locationDetail, ({ location }) => (location ? [fromGroup(location)] : [])),
]);

/** `book_visit` as `Book visit`. */
export function label(name: string): string {
  const words = name.replace(/[_-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Any JSON as indented `Name: value` lines. */
export function fields(value: unknown, depth = 0): string[] {
  if (typeof value !== 'object' || value === null) return [String(value)];
  if (depth === MAX_FIELD_DEPTH) return [JSON.stringify(value)];
  return Object.entries(value).flatMap(([key, inner]) => {
    const name = Array.isArray(value) ? '•' : `${label(key)}:`;
    const lines = fields(inner, depth + 1);
    return lines.length === 1 ? `${name} ${lines[0]}` : [name, ...lines.map((line) => `  ${line}`)];
  });
}

/** The bar down the side is drawn only here, and sets a card apart from the prose. */
function frame(entries: Entry[], bar: string, paint: Paint): string {
  const blocks = entries.map(({ title, lines }) => [
    ...(title ? [paint('bold', safe(title))] : []),
    ...lines.flatMap((line) => (line ? safe(line) : [])),
  ]);
  return blocks.map((lines) => lines.map((line) => `${bar} ${line}`).join('\n')).join(`\n${bar}\n`);
}

export function drawCard({ status, itemType = '', content }: ArtifactPart, paint: Paint): string {
  const bar = paint('cyan', '│');
  if (status === 'invalid') return `${bar} This card could not be shown.`;
  if (content === undefined) return `${bar} …`;
  const entries = readers.get(itemType)?.(content) ?? [
    { title: label(itemType), lines: fields(content) },
  ];
  const nothing = { title: '', lines: [status === 'streaming' ? '…' : 'Nothing was found.'] };
  return frame(entries.length > 0 ? entries : [nothing], bar, paint);
}

export function drawApproval(
  { name, title, fields: described, arguments: args }: Approval,
  warning: Text,
  paint: Paint,
): string {
  const lines = described?.map((field) => `${field.label}: ${field.value}`) ?? fields(args ?? {});
  const entry = {
    title: `Your approval is needed: ${title ?? label(name)}`,
    lines: [...lines, warning],
  };
  return frame([entry], paint('yellow', '│'), paint);
}
