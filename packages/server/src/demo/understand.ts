import { FORM_SUBMIT } from '@sunroom/core';
import type { TurnAction } from '../contracts/agent.js';
import {
  clinicNamedIn,
  clinics,
  fold,
  providers,
  providersNamedIn,
  type Clinic,
  type Provider,
  type Specialty,
} from './directory.js';
import { languageOf, withEnglishKeywords, type Language } from './spanish.js';
import { namesTime } from './times.js';

export interface Filter {
  specialty?: Specialty;
  gender?: 'female' | 'male';
  language?: string;
}

/** Whom a message is about: someone named, a place in the last list, or whoever fits a filter. */
export interface Subject {
  provider?: Provider;
  /** From 0; -1 is the last. */
  ordinal?: number;
  filter: Filter;
}

type Topic = (typeof TOPICS)[number][0];

export interface Request extends Subject {
  topic: Topic | 'time' | 'profile' | 'search' | 'clinic' | 'checkedIn' | 'unknown';
  /** The message, folded, with its keywords in English. */
  words: string;
  language?: Language;
  /** The words of a later message, which answered a question about the new time of a visit. */
  newTime?: string;
  clinic?: Clinic;
  email?: string;
  phone?: string;
}

const SPECIALTY_WORDS: [Specialty, RegExp][] = [
  ['Dermatology', /\b(derm|skin|rash|acne|moles?\b|eczema|psoriasis|itch)/],
  ['Cardiology', /\b(cardi|heart|blood pressure|palpitation)/],
  ['Pediatrics', /\b(pa?ediatr|child|kids?\b|baby|toddler|my (son|daughter))/],
  ['Psychiatry', /\b(psych|therap|mental|anxi|depress|counsel)/],
  ['Orthopedics', /\b(ortho|knee|shoulder|bones?\b|joint|ankle|back (pain|hurts)|sprain)/],
  [
    'Primary care',
    /\b(primary|pcp\b|gp\b|family (doc|med|phys)|general|check.?up|physical|flu\b|cough|fever|headache|sore throat)/,
  ],
];

const LANGUAGES = [...new Set(providers.flatMap(({ languages }) => languages))];
const ORDINALS = ['first', 'second', 'third'];

/** The first that matches wins. */
const TOPICS = [
  ['emergency', /\b(chest pain|can.?t breathe|emergency|suicid|overdos|heart attack|stroke\b)/],
  ['failure', /\b(simulate|fake|show me|trigger) (an? )?(error|failure)/],
  [
    'person',
    /\b((talk|speak|chat) (to|with) (an? |the )?(real )?(person|human|nurse|someone|somebody|staff)|front desk|receptionist)\b|^(an? )?(real )?(human|person|nurse)\W*( please\W*)?$/,
  ],
  ['checkIn', /\b(check.?in|forms?|paperwork)\b/],
  ['map', /\b(map|directions|get there|show me the way)\b/],
  ['prepare', /\b(prepare|what (should i|to) bring|markdown|long (reply|answer))/],
  ['receipt', /\b(e-?mail|send) me\b.*\b(confirmation|receipt|details)/],
  ['reschedule', /\b(reschedule|(move|change) (it\b|(my|the) (\S+ )?(visit|appointment|booking)))/],
  ['cancel', /\bcancel/],
  [
    'visits',
    /\b(my (upcoming |next |booked )?(visits|appointments|bookings)|when is my|have i booked|did i book|do i have an?y? (visit|appointment))/,
  ],
  [
    'decline',
    /^(no|nope|not now|never ?mind)\b[\s,.!]*(thanks?( you)?\W*)?$|\b(don.?t|do not) (want to )?book/,
  ],
  ['book', /\b(book|schedule|reserve|(make|get|need|want|like|set up) an? (appointment|visit))/],
  ['signIn', /\b((sign|log) ?(me )?in|verify me)\b/],
  ['account', /\b(who am i|my (account|profile|insurance|plan|name)|know about me)\b/],
  ['compare', /\b(compare|how much|prices?|costs?|cheap)/],
  ['lookUp', /\b(look ?up|named|called|search for|where (is|does))\b/],
  ['clinics', /\b(clinics|locations?|offices|hospitals?|a clinic)\b/],
  ['thanks', /\b(thanks?|thx|bye|goodbye)\b/],
  [
    'help',
    /^(hi|hello|hey|good (morning|afternoon|evening))\b|\b(help|what can you|who are you|are you)\b/,
  ],
  ['agree', /^(yes|yeah|yep|sure|ok|okay|please do|go ahead|sounds good|that works|do it)\b/],
] as const;

/** These give way to a message that also says whom it is about. */
const VAGUE_TOPICS: Topic[] = ['thanks', 'help', 'agree', 'clinics', 'account'];

/** Enough for any request, and a bound on the work that the patterns do. */
const MAX_LENGTH = 1000;

/** Finds what a message asks for, by its keywords. */
export function understand(message: { text: string; action: TurnAction | null }): Request {
  const text = message.text.slice(0, MAX_LENGTH).trim();
  const email = /[\w.+-]+@[\w-]+(\.[\w-]+)+/.exec(text)?.[0];
  const phone = /\+?\(?\d(?:[ ().-]{0,2}\d){9,14}/.exec(text)?.[0];
  const folded = fold(email ? text.replace(email, '') : text);
  const words = withEnglishKeywords(folded);
  const ids = Object(message.action?.data) as Record<string, unknown>;
  const provider = providers.find(({ npi }) => npi === ids.npi) ?? providersNamedIn(words)[0];
  const clinic = clinics.find(({ id }) => id === ids.location_uuid) ?? clinicNamedIn(words);
  const request = {
    words,
    language: languageOf(folded),
    provider,
    clinic,
    email,
    phone,
    ordinal: ordinalIn(words),
    filter: filterIn(words),
  };

  const actionName = message.action?.name;
  // A form's message is worded by the UI, so it tells nothing of the user's language.
  if (actionName === FORM_SUBMIT) return { ...request, topic: 'checkedIn', language: undefined };
  return { ...request, topic: actionName === 'book' ? 'book' : topicOf(request) };
}

function topicOf(request: Omit<Request, 'topic'>): Request['topic'] {
  const { words, provider, ordinal, filter, clinic, email, phone } = request;
  const matched = TOPICS.find(([, pattern]) => pattern.test(words))?.[0];
  const isClear = matched && !VAGUE_TOPICS.includes(matched) && (matched !== 'lookUp' || provider);
  if (isClear) return matched;
  if (email ?? phone) return 'signIn';
  if (filter.specialty && !provider) return 'search';
  if (namesTime(words) && matched !== 'help') return 'time';
  if (provider ?? ordinal !== undefined) return matched === 'agree' ? 'book' : 'profile';
  if (clinic) return 'clinic';
  if (matched === 'clinics') return matched;
  if (filter.gender ?? filter.language) return 'search';
  if (/\b(doctors?|providers?|physicians?|specialists?|near me)\b/.test(words)) return 'search';
  if (/\b(tell me more|more about|details|times|availab|openings)/.test(words)) return 'profile';
  return matched && matched !== 'lookUp' ? matched : 'unknown';
}

function filterIn(words: string): Filter {
  const isFemale = /\b(female|woman|women|lady)\b/.test(words);
  return {
    specialty: SPECIALTY_WORDS.find(([, pattern]) => pattern.test(words))?.[0],
    gender: isFemale ? 'female' : /\b(male|man)\b/.test(words) ? 'male' : undefined,
    language: LANGUAGES.find((language) => words.includes(fold(language))),
  };
}

function ordinalIn(words: string): number | undefined {
  const word = /\b(first|second|third|last)(?= (one|doctor|provider|option)|\W*$)/.exec(words)?.[1];
  return word ? ORDINALS.indexOf(word) : undefined;
}
