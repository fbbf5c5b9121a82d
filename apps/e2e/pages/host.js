// What the host app does, whichever UI it uses. The page's `options` parameter has the settings.
import { createChatClient, defineArtifact } from '@sunroom/core';
import * as z from 'zod/mini';

export const slot = defineArtifact('slot', z.object({ time: z.string() }));
export const note = defineArtifact('note', z.object({ about: z.string() }));
export const offer = defineArtifact('offer', z.object({}));
export const faulty = defineArtifact('faulty', z.object({}));

/**
 * With `hostSession`, the chat gets the token of whoever the host's cookie names, if anyone.
 * With `userKey` alone, it gets that user's.
 */
function withToken({ hostSession, ...options }) {
  if (!hostSession && !options.userKey) return options;
  const path = hostSession ? '/session/token' : `/token?user=${options.userKey}`;
  const idTokenProvider = async () => (await (await fetch(path)).text()) || null;
  return { ...options, idTokenProvider };
}

/** With `inMemory`, the test is the agent: it reads `window.requests` and calls `window.emit`. */
function clientInMemory() {
  window.requests = [];
  function send(request, emit) {
    window.requests.push(request);
    return new Promise((resolve) => {
      window.emit = (event) => {
        emit(event);
        if (['approval', 'turn-end'].includes(event.type)) resolve();
      };
    });
  }
  return createChatClient({ transport: { send } });
}

/**
 * `render(container, options)` draws a UI, and is called again by `window.update(changes)`. It must:
 * - draw the sign-in form alone if `options.signInOnly`, and otherwise the chat;
 * - give the chat cards for `slot`, `note` and `offer` (see element.js), and a `faulty` one;
 * - use `options.client` if there is one, and replace the chat's pieces if `options.ownPieces`;
 * - push each card click to `window.cardClicks`, and set `window.client`.
 */
export function host(render) {
  let options = JSON.parse(new URLSearchParams(location.search).get('options'));
  if (options.inMemory) options.client = clientInMemory();
  window.cardClicks = [];
  window.update = (changes) => {
    options = { ...options, ...changes };
    render(document.querySelector('#app'), withToken(options));
  };
  window.update({});
}
