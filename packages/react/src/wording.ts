import { loadLanguage, type Wording, type WordingSettings } from '@sunroom/view';
import { useContext, useEffect, useMemo, useState } from 'react';
import { LocaleContext } from './provider/context.js';
import { useStableData } from './use-model.js';

/** The words of a locale: English ones until its own have loaded. */
export function useWording(
  { locale: own, strings }: WordingSettings,
  create: (settings: WordingSettings) => Wording,
): Wording {
  const inherited = useContext(LocaleContext);
  const locale = own ?? inherited;
  const settings = useStableData({ locale, strings });
  const [loadedLocale, setLoadedLocale] = useState<string>();

  useEffect(() => {
    const onLoaded = (): void => setLoadedLocale(locale);
    // If the strings cannot be fetched the chat still works, in English.
    loadLanguage(locale)?.then(onLoaded, onLoaded);
  }, [locale]);

  return useMemo(() => create(settings), [settings, loadedLocale]);
}
