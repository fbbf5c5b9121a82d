import { expect, it } from 'vitest';
import { splitMove, timeAskedFor } from './times.js';
import { understand } from './understand.js';

it.each([
  ['I need a dermatologist', 'search', { filter: { specialty: 'Dermatology' } }],
  [
    'Hi! Can you help me find someone for this rash?',
    'search',
    { filter: { specialty: 'Dermatology' } },
  ],
  ['my knee hurts', 'search', { filter: { specialty: 'Orthopedics' } }],
  [
    'A woman doctor who speaks SPANISH',
    'search',
    { filter: { gender: 'female', language: 'Spanish' } },
  ],
  ['Find a doctor near me', 'search', {}],
  ['Tell me more about Lucia Ortega', 'profile', { provider: { lastName: 'Ortega' } }],
  ['the last one', 'profile', { ordinal: -1 }],
  ['Where is Dr. Chen?', 'lookUp', {}],
  ['what about Hillcrest', 'clinic', { clinic: { id: 'hillcrest' } }],
  ['Book the first one', 'book', { ordinal: 0 }],
  ["I'd like an appointment with a cardiologist", 'book', { filter: { specialty: 'Cardiology' } }],
  ['Tuesday morning, please', 'time', {}],
  ['Friday works, thanks', 'time', {}],
  ['yes please', 'agree', {}],
  ['No, thanks.', 'decline', {}],
  ["don't book it", 'decline', {}],
  ['When is my appointment?', 'visits', {}],
  ['Please cancel my appointment', 'cancel', {}],
  ['Can I move my visit?', 'reschedule', {}],
  ['log me in', 'signIn', {}],
  ['chen@example.com', 'signIn', { email: 'chen@example.com', provider: undefined }],
  ['(202) 555-0143', 'signIn', { phone: '(202) 555-0143' }],
  ['I have chest pain, book me in', 'emergency', {}],
  ['I want to speak with a nurse about my rash', 'person', {}],
  ['Human please', 'person', {}],
  ['a doctor who speaks to children kindly', 'search', {}],
  ['¿Puedo hablar con alguien?', 'person', { language: 'es' }],
  ['I need a check-up', 'search', {}],
  ['Check in for my visit', 'checkIn', {}],
  ['How do I get there?', 'map', {}],
  ['Good morning', 'help', {}],
  ['Move my Friday visit', 'reschedule', {}],
  ['Busco un dermatólogo cerca de mí', 'search', { filter: { specialty: 'Dermatology' } }],
  ['una mujer que hable español', 'search', { filter: { gender: 'female', language: 'Spanish' } }],
  ['Quiero saber más sobre Dr. Mateo Rivera', 'profile', { language: 'es' }],
  ['la segunda', 'profile', { ordinal: 1 }],
  ['¿Dónde atiende Chen?', 'lookUp', {}],
  ['Quiero una cita con Okafor', 'book', { language: 'es' }],
  ['el viernes', 'time', { language: 'es' }],
  ['Sí, por favor', 'agree', {}],
  ['No, gracias', 'decline', {}],
  ['¿Cuándo es mi cita?', 'visits', {}],
  ['Cancele mi cita', 'cancel', {}],
  ['Quiero cambiar mi cita', 'reschedule', {}],
  ['¿Cómo me preparo para mi cita?', 'prepare', {}],
  ['Me duele el pecho, quiero una cita', 'emergency', {}],
  ['Buenas tardes', 'help', {}],
  ['Is the clinic in La Grande?', 'unknown', { language: 'en' }],
  ['Dr. Ortega', 'profile', { language: undefined }],
  ['What is the capital of Peru?', 'unknown', {}],
])('takes %j for %s', (text, topic, details) => {
  expect(understand({ text, action: null })).toMatchObject({ topic, ...details });
});

it.each([
  ['book it', 0],
  ['in the afternoon', 1],
  ['at 2 pm', 1],
  ['11:15', 2],
  ['friday morning', 2],
  ['friday at 2pm', -1],
  ['fri', 2],
  ['monday or wednesday', 1],
  ['14:00', 1],
  ['at 11', 2],
  ['tomorrow', -1],
  ['good afternoon, book it', 0],
  ['el viernes', 2],
  ['el MIÉRCOLES a las 2', 1],
  ['por la tarde', 1],
  ['el viernes por la mañana', 2],
  ['mañana', -1],
  ['el sábado', -1],
])('finds the time for %j', (text, index) => {
  const times = ['Tuesday at 9:30 AM', 'Wednesday at 2:00 PM', 'Friday at 11:15 AM'];
  const { words } = understand({ text, action: null });
  expect(timeAskedFor(words, times)).toBe(times[index]);
});

it.each([
  ['reschedule from Friday to Wednesday', 'friday', 'wednesday'],
  ['I want to move my Friday visit', 'friday', ''],
  ['I need to reschedule for Wednesday', '', 'wednesday'],
  ['I want to reschedule', '', ''],
  ['cambiar mi cita del viernes al miércoles', 'friday', 'wednesday'],
])('tells the old day from the new in %j', (text, ...days) => {
  const { from, to } = splitMove(understand({ text, action: null }).words);
  expect([from, to].map((words) => /\w+day/.exec(words)?.[0] ?? '')).toEqual(days);
});
