import { nameOf, PLAN, providers, TOWN, type Clinic, type Provider } from './directory.js';
import type { Card } from './lines.js';
import type { Phrases } from './phrases/english.js';
import type { Visit } from './visits.js';

const NEARBY = `${TOWN.city}, ${TOWN.state}`;

function credentialsOf({ npi, specialty, degree, languages }: Provider): object {
  return { npi, specialties: [specialty], degrees: [degree], languages };
}

function addressOf({ street, zip, miles }: Clinic): object {
  return { address_line_1: street, ...TOWN, zip, distance_miles: miles };
}

function groupOf(clinic: Clinic, among: Provider[]): object {
  return {
    location_uuid: clinic.id,
    location_name: clinic.name,
    ...addressOf(clinic),
    primary_phone: clinic.phone,
    providers: among
      .filter((provider) => provider.clinic === clinic)
      .map((provider) => ({
        first_name: provider.firstName,
        last_name: provider.lastName,
        ...credentialsOf(provider),
        gender: provider.gender,
        is_pcp: provider.specialty === 'Primary care',
      })),
  };
}

function locationsOf(query: string, places: Clinic[], among: Provider[]): object {
  const locations = places.map((clinic) => groupOf(clinic, among));
  return { query, location: NEARBY, radius_miles: 5, total_locations: places.length, locations };
}

export function profileCard(provider: Provider): Card {
  const { clinic, price } = provider;
  const item_content = {
    npi: provider.npi,
    first_name: provider.firstName,
    last_name: provider.lastName,
    title: provider.degree,
    specialty: provider.specialty,
    rating: provider.rating,
    review_count: provider.reviews,
    gender: provider.gender,
    languages_spoken: provider.languages,
    locations: [
      {
        name: clinic.name,
        address_line1: clinic.street,
        ...TOWN,
        zip_code: clinic.zip,
        phone: clinic.phone,
      },
    ],
    estimated_oop_cost: price,
    out_of_pocket_costs: [
      {
        procedure_code: '99203',
        procedure_code_type: 'CPT',
        procedure_name: 'First visit',
        rate: price + 140,
        out_of_pocket: price,
      },
    ],
  };
  return { item_type: 'doctor_profile', item_content };
}

export function searchCard(
  found: Provider[],
  filter: { specialty?: string; gender?: string; language?: string },
): Card {
  const item_content = {
    query: filter.specialty ?? 'Any specialty',
    location: NEARBY,
    plan_name: PLAN.name,
    filter_gender: filter.gender ?? null,
    filter_languages: filter.language ? [filter.language] : null,
    providers: found.map((provider) => ({
      name: nameOf(provider),
      ...credentialsOf(provider),
      locations: [{ name: provider.clinic.name, ...addressOf(provider.clinic) }],
    })),
  };
  return { item_type: 'provider_search_results', item_content };
}

export function nameSearchCard(found: Provider[]): Card {
  const places = [...new Set(found.map(({ clinic }) => clinic))];
  const query = found.map(({ lastName }) => lastName).join(', ');
  return {
    item_type: 'provider_name_search_results',
    item_content: locationsOf(query, places, found),
  };
}

export function clinicsCard(places: Clinic[]): Card {
  return {
    item_type: 'location_search_results',
    item_content: locationsOf('Clinics', places, providers),
  };
}

export function clinicCard(clinic: Clinic): Card {
  const returned_count = providers.filter((provider) => provider.clinic === clinic).length;
  const item_content = {
    location: groupOf(clinic, providers),
    returned_count,
    partial_results: false,
  };
  return { item_type: 'location_detail', item_content };
}

/** A card of the directory, with its specialties and languages in the user's words. */
export function translated({ item_type, item_content }: Card, say: Phrases): Card {
  const json = JSON.stringify(item_content, (_key, value: unknown) =>
    typeof value === 'string' ? say.term(value) : value,
  );
  return { item_type, item_content: JSON.parse(json) as object };
}

/** No UI has a card for this, so its heading and labels are made from the names given here. */
export function visitCard({ clinic }: Provider, visit: Visit, say: Phrases): Card {
  const names = say.visitCard;
  const item_content = {
    [names.provider]: visit.provider,
    [names.time]: say.time(visit.time),
    [names.clinic]: clinic.name,
    [names.price]: `$${visit.price}`,
    [names.confirmation]: visit.confirmation,
  };
  return { item_type: names.type, item_content };
}

export function checkInCard({ checkIn }: Phrases): Card {
  const properties = {
    reason: { type: 'string', title: checkIn.reason, maxLength: 120 },
    since: { type: 'string', format: 'date', title: checkIn.since },
    bother: { title: checkIn.bother, enum: ['little', 'some', 'much'], enumNames: checkIn.degrees },
    remind: { type: 'boolean', title: checkIn.remind },
  };
  const schema = { type: 'object', properties, required: ['reason', 'bother'] };
  return { item_type: 'form', item_content: { title: checkIn.title, schema } };
}
