import { browsersRecognition, type Dictate } from './recognition.js';
import type { ChatStore } from './store.js';

const NO_MICROPHONE = [
  'not-allowed',
  'audio-capture',
  'NotAllowedError',
  'NotFoundError',
  'NotReadableError',
];
const HARMLESS = ['no-speech', 'aborted', 'AbortError'];

const dictateInBrowser: Dictate = ({ locale, signal, onText }) =>
  new Promise((resolve, reject) => {
    const Recognition = browsersRecognition();
    if (!Recognition) throw new Error('This browser has no speech recognition.');
    const recognition = new Recognition();
    recognition.lang = locale;
    // One utterance at a time, so that the microphone is never left on in a waiting room.
    recognition.continuous = false;
    recognition.interimResults = true;
    recognition.onresult = ({ results }) =>
      onText(Array.from(results, (result) => result[0]?.transcript ?? '').join(''));
    recognition.onerror = ({ error }) => reject(new DOMException('Recognition failed.', error));
    recognition.onend = () => resolve();
    signal.addEventListener('abort', () => recognition.stop());
    recognition.start();
  });

/**
 * Writes what is said at the end of the draft, and never sends it. Once `isWanted` fails, or the
 * user has changed or sent the dictated words, it stops and writes no more.
 */
export async function dictateIntoDraft(
  store: ChatStore,
  locale: string,
  stop: AbortController,
  isWanted: () => boolean,
): Promise<void> {
  const { client } = store;
  const { dictation } = store.getSettings();
  let written = '';
  let isOver = false;

  function onText(heard: string): void {
    const { draft } = client.getSnapshot();
    if (isOver || !isWanted() || !draft.includes(written) || !heard.trim()) return;
    const at = draft.lastIndexOf(written);
    const before = draft.slice(0, at);
    const after = draft.slice(at + written.length);
    written = /\S$/.test(before) ? ` ${heard.trim()}` : heard.trim();
    client.setDraft(before + written + after);
  }

  let giveUp = (): void => undefined;
  const givenUp = new Promise<void>((resolve) => (giveUp = resolve));
  const unsubscribe = client.subscribe(({ draft }) => {
    if (isWanted() && draft.includes(written)) return;
    isOver = true;
    giveUp();
  });

  try {
    const dictate = typeof dictation === 'function' ? dictation : dictateInBrowser;
    const final = await Promise.race([dictate({ locale, signal: stop.signal, onText }), givenUp]);
    if (final) onText(final);
  } catch (error) {
    const { name } = Object(error) as Error;
    if (!isWanted() || HARMLESS.includes(name)) return;
    const key = NO_MICROPHONE.includes(name) ? 'errorMicrophone' : 'errorDictation';
    store.update({ notice: { key } });
  } finally {
    isOver = true;
    unsubscribe();
    stop.abort();
  }
}
