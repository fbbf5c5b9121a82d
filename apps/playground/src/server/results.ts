import type { Gateway } from '@sunroom/server';
import type { ResultsRequest } from '../demo.js';

const WORDS = {
  en: {
    title: 'Lab results',
    text: 'Your **results are ready**, and your doctor has looked at them. Ask for a person if you would like to go through them.',
  },
  es: {
    title: 'Resultados de laboratorio',
    text: 'Sus **resultados están listos**, y su médico ya los ha visto. Pida hablar con una persona si quiere revisarlos.',
  },
};

/** What a clinic's back end would do when the lab reports. */
export async function postResults(
  gateway: Pick<Gateway, 'postMessage'>,
  partner: string,
  { locale, userId, conversationId }: ResultsRequest,
): Promise<void> {
  const { title, text } = locale === 'es' ? WORDS.es : WORDS.en;
  await gateway.postMessage(partner, {
    ...(conversationId ? { conversationId } : { userId, title }),
    text,
    author: { name: 'Alder Health Lab' },
    idempotencyKey: crypto.randomUUID(),
  });
}
