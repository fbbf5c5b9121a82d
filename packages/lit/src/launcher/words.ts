import type { Words } from '../chat/frame.js';
import type { ChatProperties } from './properties.js';

/** The chat's own strings, by its keys, for the time before it has come. */
export const english: Words = {
  openChat: 'Open chat',
  closeChat: 'Close chat',
  headerTitle: 'Assistant',
  placeholder: 'Ask anything...',
  cardLoading: 'Loading',
  unavailable: 'The chat is not available right now.',
  retry: 'Retry',
};

export const spanish: Words = {
  openChat: 'Abrir el chat',
  closeChat: 'Cerrar el chat',
  headerTitle: 'Asistente',
  placeholder: 'Pregunte lo que quiera...',
  cardLoading: 'Cargando',
  unavailable: 'El chat no está disponible en este momento.',
  retry: 'Reintentar',
};

export function earlyWords(launcher: Element & ChatProperties): Words {
  const locale = launcher.locale || launcher.closest('[lang]')?.getAttribute('lang');
  const words = {
    ...(/^es\b/i.test(`${locale}`) ? spanish : english),
    ...readStrings(launcher.strings),
  };
  const { headerTitle = words.headerTitle, placeholder = words.placeholder } = launcher;
  return { ...words, headerTitle, placeholder };
}

/** As an attribute, they are JSON. */
function readStrings(strings: unknown): Partial<Words> | undefined {
  try {
    return (typeof strings === 'string' ? JSON.parse(strings) : strings) as Partial<Words>;
  } catch {
    // The chat ignores such an attribute too.
    return undefined;
  }
}
