// Everyone and everything here is made up. The phone numbers are in the range kept for fiction.

export const SPECIALTIES = [
  'Dermatology',
  'Primary care',
  'Cardiology',
  'Pediatrics',
  'Psychiatry',
  'Orthopedics',
] as const;

export type Specialty = (typeof SPECIALTIES)[number];

export interface Clinic {
  id: string;
  name: string;
  street: string;
  zip: string;
  phone: string;
  miles: number;
}

export interface Provider {
  npi: string;
  firstName: string;
  lastName: string;
  degree: 'MD' | 'DO';
  specialty: Specialty;
  gender: 'female' | 'male';
  languages: string[];
  rating: number;
  reviews: number;
  clinic: Clinic;
  /** What the patient pays for a first visit, in dollars. */
  price: number;
  /** When they see patients next week, booked or not. */
  times: [string, ...string[]];
}

export const DEMO_PARTNER = { identifier: 'demo', publicKey: 'pk-demo', name: 'Sunroom Demo' };
export const TOWN = { city: 'Portland', state: 'OR' };
export const PLAN = { id: '6f1c0b52-8a47-4d1e-9c35-2b7e5d90a001', name: 'Sunroom Demo PPO' };

const alder: Clinic = {
  id: 'alder',
  name: 'Alder Street Clinic',
  street: '120 Alder Street',
  zip: '97204',
  phone: '+15035550110',
  miles: 0.8,
};
const riverside: Clinic = {
  id: 'riverside',
  name: 'Riverside Health Center',
  street: '48 Ferry Landing',
  zip: '97214',
  phone: '+15035550120',
  miles: 2.1,
};
const hillcrest: Clinic = {
  id: 'hillcrest',
  name: 'Hillcrest Medical Group',
  street: '905 Larch Avenue',
  zip: '97210',
  phone: '+15035550130',
  miles: 3.6,
};

/** The nearest comes first. */
export const clinics: [Clinic, ...Clinic[]] = [alder, riverside, hillcrest];

/** The best rated of each specialty comes first. */
export const providers: Provider[] = [
  {
    npi: '1000000004',
    firstName: 'Ada',
    lastName: 'Okafor',
    degree: 'MD',
    specialty: 'Dermatology',
    gender: 'female',
    languages: ['English', 'Igbo'],
    rating: 4.9,
    reviews: 212,
    clinic: alder,
    price: 45,
    times: ['Tuesday at 9:30 AM', 'Wednesday at 2:00 PM', 'Friday at 11:15 AM'],
  },
  {
    npi: '1000000012',
    firstName: 'Mateo',
    lastName: 'Rivera',
    degree: 'MD',
    specialty: 'Dermatology',
    gender: 'male',
    languages: ['English', 'Spanish'],
    rating: 4.7,
    reviews: 148,
    clinic: riverside,
    price: 60,
    times: ['Monday at 10:00 AM', 'Thursday at 3:30 PM'],
  },
  {
    npi: '1000000020',
    firstName: 'Vivian',
    lastName: 'Sterling',
    degree: 'MD',
    specialty: 'Dermatology',
    gender: 'female',
    languages: ['English', 'French'],
    rating: 4.6,
    reviews: 87,
    clinic: hillcrest,
    price: 650,
    times: ['Monday at 1:00 PM', 'Friday at 9:00 AM'],
  },
  {
    npi: '1000000038',
    firstName: 'Mei',
    lastName: 'Chen',
    degree: 'MD',
    specialty: 'Primary care',
    gender: 'female',
    languages: ['English', 'Mandarin'],
    rating: 4.8,
    reviews: 340,
    clinic: alder,
    price: 20,
    times: ['Monday at 8:30 AM', 'Tuesday at 4:00 PM', 'Thursday at 10:45 AM'],
  },
  {
    npi: '1000000046',
    firstName: 'Samir',
    lastName: 'Haddad',
    degree: 'DO',
    specialty: 'Primary care',
    gender: 'male',
    languages: ['English', 'Arabic'],
    rating: 4.6,
    reviews: 195,
    clinic: riverside,
    price: 20,
    times: ['Wednesday at 9:00 AM', 'Friday at 2:30 PM'],
  },
  {
    npi: '1000000053',
    firstName: 'Priya',
    lastName: 'Raman',
    degree: 'MD',
    specialty: 'Cardiology',
    gender: 'female',
    languages: ['English', 'Tamil'],
    rating: 4.9,
    reviews: 126,
    clinic: hillcrest,
    price: 90,
    times: ['Tuesday at 11:00 AM', 'Thursday at 1:30 PM'],
  },
  {
    npi: '1000000061',
    firstName: 'Lucía',
    lastName: 'Ortega',
    degree: 'MD',
    specialty: 'Pediatrics',
    gender: 'female',
    languages: ['English', 'Spanish'],
    rating: 4.9,
    reviews: 268,
    clinic: riverside,
    price: 20,
    times: ['Monday at 3:45 PM', 'Wednesday at 8:15 AM'],
  },
  {
    npi: '1000000079',
    firstName: 'Jonas',
    lastName: 'Lindqvist',
    degree: 'MD',
    specialty: 'Psychiatry',
    gender: 'male',
    languages: ['English', 'Swedish'],
    rating: 4.7,
    reviews: 74,
    clinic: alder,
    price: 55,
    times: ['Tuesday at 5:00 PM', 'Thursday at 9:00 AM'],
  },
  {
    npi: '1000000087',
    firstName: 'Theo',
    lastName: 'Whitaker',
    degree: 'DO',
    specialty: 'Orthopedics',
    gender: 'male',
    languages: ['English'],
    rating: 4.5,
    reviews: 159,
    clinic: hillcrest,
    price: 75,
    times: ['Wednesday at 10:30 AM', 'Friday at 3:00 PM'],
  },
];

export function nameOf(provider: Provider): string {
  return `Dr. ${provider.firstName} ${provider.lastName}`;
}

/** Lower case and no accents, for comparing what people type. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The providers whose first or last name is in the text, in the order that they come up. */
export function providersNamedIn(text: string): Provider[] {
  const named = fold(text)
    .split(/[^a-z]+/)
    .flatMap((word) =>
      providers.filter(
        ({ firstName, lastName }) => word === fold(firstName) || word === fold(lastName),
      ),
    );
  return [...new Set(named)];
}

export function clinicNamedIn(text: string): Clinic | undefined {
  return clinics.find(({ id }) => fold(text).includes(id));
}
