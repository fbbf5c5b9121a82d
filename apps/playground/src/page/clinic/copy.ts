import type { Choices } from '../choices.js';

const english = {
  note: 'A made-up clinic in Portland',
  portal: 'Patient portal',
  signedOut: 'Signed out',
  headline: 'Good care starts with a conversation.',
  map: 'Map',
  closeMap: 'Close the map',
  promises: {
    search: { title: 'Find your doctor', detail: 'By need, language or distance' },
    price: { title: 'Know the cost first', detail: 'Priced for your own plan' },
    calendar: { title: 'Book in a minute', detail: 'Only once you approve it' },
  },
  concierge: {
    introText: 'Tell me what you need, and I will',
    introStrongText: 'find the right doctor.',
    suggestions: [
      'Find a dermatologist near me',
      'Book Dr. Okafor on Tuesday',
      'How do I prepare for my visit?',
    ],
  },
};

export type Copy = typeof english;

/** The clinic's own words. The chat brings translations of its own. */
export const COPY: Record<Choices['locale'], Copy> = {
  en: english,
  es: {
    note: 'Una clínica inventada de Portland',
    portal: 'Portal del paciente',
    signedOut: 'Sin sesión',
    headline: 'La buena atención empieza hablando.',
    map: 'Mapa',
    closeMap: 'Cerrar el mapa',
    promises: {
      search: { title: 'Encuentre a su médico', detail: 'Por necesidad, idioma o distancia' },
      price: { title: 'Sepa antes el costo', detail: 'Según su propio plan' },
      calendar: { title: 'Reserve en un minuto', detail: 'Solo si usted lo aprueba' },
    },
    concierge: {
      introText: 'Dígame qué necesita, y le ayudaré a',
      introStrongText: 'encontrar al médico adecuado.',
      suggestions: [
        'Busco un dermatólogo cerca de mí',
        'Reservar con la Dra. Okafor el viernes',
        '¿Cómo me preparo para mi cita?',
      ],
    },
  },
};
