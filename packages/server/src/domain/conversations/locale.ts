const MAX_LOCALE_LENGTH = 64;

/** The canonical form of a client's locale, or null if it is none, so that `Intl` never throws. */
export function readLocale(given: string | null | undefined): string | null {
  if (!given || given.length > MAX_LOCALE_LENGTH) return null;
  try {
    return Intl.getCanonicalLocales(given.replaceAll('_', '-'))[0] ?? null;
  } catch {
    // A wrong locale is no reason to refuse a message.
    return null;
  }
}
