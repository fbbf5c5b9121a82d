import type { ChatProperties } from './properties.js';

export function userKeyOf({ userKey, clientOptions }: ChatProperties): unknown {
  const key = userKey ?? clientOptions?.userKey;
  return (typeof key === 'function' ? key() : key) ?? undefined;
}

/** Whether a reply or a message may be waiting for whoever is at the page. */
export async function hasSession(settings: ChatProperties): Promise<boolean> {
  const options = settings.clientOptions ?? {};
  // Until the user agrees, the chat would not connect.
  if (settings.consent) return false;
  if (settings.client) return true;
  try {
    const provider = settings.idTokenProvider ?? options.idTokenProvider;
    if (provider && (userKeyOf(settings) !== undefined || (await provider()))) return true;
    const { storage = sessionStorage } = options;
    // Only the client knows the whole key, and only a browser's own storage lists its keys.
    if (!(storage instanceof Storage)) return storage !== null;
    const prefix = `sunroom:${settings.partnerIdentifier ?? options.partnerIdentifier}:`;
    return Object.keys(storage).some(
      (key) => key.startsWith(prefix) && !/:(page|http|out:\w+)$/.test(key),
    );
  } catch {
    // The storage is blocked or the provider has failed. The chat reports either once it is opened.
    return false;
  }
}
