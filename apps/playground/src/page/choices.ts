import { useEffect, useState } from 'react';
import { isPatientId, type PatientId } from '../demo.js';

/** Each switch's values and their labels. The first is the default. */
export const SWITCHES = {
  auth: { passwordless: 'Code', tokenExchange: 'Host token' },
  view: { element: 'Element', react: 'React' },
  display: { inline: 'Inline', trigger: 'Trigger', concierge: 'Concierge', launcher: 'Launcher' },
  scheme: { auto: 'Auto', light: 'Light', dark: 'Dark' },
  font: { sans: 'Sans', serif: 'Serif', mono: 'Mono' },
  locale: { en: 'English', es: 'Español' },
  websockets: { allowed: 'Allowed', blocked: 'Blocked' },
  desk: { closed: 'Closed', open: 'Open' },
};

export type SwitchName = keyof typeof SWITCHES;
type Switches = { [Name in SwitchName]: keyof (typeof SWITCHES)[Name] };

export interface Choices extends Switches {
  color: string;
  radius: number;
  /** Who is signed in to the clinic's own site. */
  patient: PatientId | null;
}

export type Choose = (change: Partial<Choices>) => void;

export const MAX_RADIUS = 24;

const DEFAULTS: Choices = {
  auth: 'passwordless',
  view: 'element',
  display: 'inline',
  scheme: 'auto',
  font: 'sans',
  locale: 'en',
  websockets: 'allowed',
  desk: 'closed',
  color: '#0f766e',
  radius: 14,
  patient: null,
};

/** Whatever the query lacks or gets wrong keeps its default. */
function fromQuery(query: URLSearchParams): Choices {
  const switches = Object.entries(SWITCHES).flatMap(([name, values]) => {
    const value = query.get(name) ?? '';
    return Object.hasOwn(values, value) ? [[name, value]] : [];
  });
  const { color = '', radius = '', patient } = Object.fromEntries(query);
  return {
    ...DEFAULTS,
    ...(Object.fromEntries(switches) as Partial<Switches>),
    ...(/^#[\da-f]{6}$/i.test(color) && { color }),
    ...(/^\d+$/.test(radius) && { radius: Math.min(Number(radius), MAX_RADIUS) }),
    ...(isPatientId(patient) && { patient }),
  };
}

function toQuery(choices: Choices): URLSearchParams {
  const changed = Object.entries(choices).filter(
    ([name, value]) => value !== DEFAULTS[name as keyof Choices],
  );
  return new URLSearchParams(changed.map(([name, value]) => [name, String(value)]));
}

/** The choices live in the address, so a reload or a link keeps them. */
export function useChoices(): [Choices, Choose] {
  const [choices, setChoices] = useState(() => fromQuery(new URLSearchParams(location.search)));
  useEffect(() => {
    const url = new URL(location.href);
    url.search = toQuery(choices).toString();
    history.replaceState(history.state, '', url);
  }, [choices]);
  // The dialog and its launchers are the element's; `<Chat />` is always inline.
  const shown: Choices = choices.view === 'react' ? { ...choices, display: 'inline' } : choices;
  return [shown, (change) => setChoices((current) => ({ ...current, ...change }))];
}
