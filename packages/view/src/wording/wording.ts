import type { SunroomClient } from '@sunroom/core';
import { importAfresh } from '../on-demand/import-afresh.js';
import { ifSupported } from '../optional.js';
import type { StringKey, Strings } from './english.js';
import { languageOf, translations } from './translations.js';

export interface WordingSettings {
  /** A language tag such as `es-MX`. It picks the strings, the number formats and the direction. */
  locale?: string;
  /** Replaces any of the strings. */
  strings?: Partial<Strings>;
}

/** The words and formats of one locale. */
export interface Wording {
  readonly locale: string;
  /** `rtl` for a language that is written so; otherwise the page's direction holds. */
  readonly dir: 'rtl' | undefined;
  /** A number in `values.count` also picks the plural form. */
  text(key: StringKey, values?: Readonly<Record<string, string | number>>): string;
  number(value: number, options?: Intl.NumberFormatOptions): string;
  list(items: readonly string[]): string;
  date(iso: string, options: Intl.DateTimeFormatOptions): string;
}

const loaded = new Map<string, Strings>();
const pluralRules: Record<string, Intl.PluralRules> = {};

/** Fetches the locale's strings. Undefined if `createWording` already has all that there is. */
export function loadLanguage(locale = 'en'): Promise<void> | undefined {
  const language = languageOf(canonical(locale));
  if (loaded.has(language)) return undefined;
  const load = translations.get(language);
  return load && importAfresh(load).then(({ strings }) => void loaded.set(language, strings));
}

function canonical(locale: string): string {
  // A page's malformed `lang` must not take the chat down.
  return ifSupported(() => Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0]) ?? 'en';
}

/** A string in the form that `count` calls for, by the rules of the language that it is in. */
function pick(
  strings: Partial<Strings> | undefined,
  locale: string,
  key: StringKey,
  count: unknown,
): string | undefined {
  if (!strings) return undefined;
  const form =
    typeof count === 'number' &&
    ifSupported(() => (pluralRules[locale] ??= new Intl.PluralRules(locale)).select(count));
  return strings[`${key}_${form}` as keyof Strings] ?? strings[key];
}

/** `laterEnglish` gives the strings that `english` lacks, once they have been fetched. */
export function buildWording(
  { locale: asked = 'en', strings }: WordingSettings,
  english: Partial<Strings>,
  laterEnglish?: () => Partial<Strings> | undefined,
): Wording {
  const locale = canonical(asked);
  const language = loaded.get(languageOf(locale));
  // Making a format costs far more than using it, and a streaming card formats on every frame.
  const numberFormats: Record<string, Intl.NumberFormat> = {};

  const number: Wording['number'] = (value, options = {}) =>
    (numberFormats[JSON.stringify(options)] ??= new Intl.NumberFormat(locale, options)).format(
      value,
    );

  return {
    locale,
    dir: /^(ar|ckb|dv|fa|he|ps|ur|yi)(-|$)/.test(locale) ? 'rtl' : undefined,
    number,
    text(key, values = {}) {
      const words =
        pick(strings, locale, key, values.count) ??
        pick(language, locale, key, values.count) ??
        pick(english, 'en', key, values.count) ??
        pick(laterEnglish?.(), 'en', key, values.count);
      return (words ?? key).replace(/\{(\w+)\}/g, (slot, name: string) => {
        const value = values[name] ?? slot;
        return typeof value === 'number' ? number(value) : value;
      });
    },
    list: (items) =>
      ifSupported(() => new Intl.ListFormat(locale).format(items)) ?? items.join(', '),
    date: (iso, options) =>
      Number.isNaN(Date.parse(iso)) ? '' : new Date(iso).toLocaleString(locale, options),
  };
}

/** Tells the agent the language that a UI shows, unless the app has given the client one. */
export function shareLocale(client: SunroomClient, locale: string | undefined): void {
  // An app's own stand-in for a client may lack the method.
  client.setLocale?.(locale ? canonical(locale) : undefined, { isFallback: true });
}
