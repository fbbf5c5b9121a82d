import { richContent, type Loaded, type RichContent } from '@sunroom/view';
import { useSyncExternalStore } from 'react';

/** A server may have them at hand, but the page that hydrates its HTML does not. */
const NOT_YET: Loaded<RichContent> = {};

/** What a plain chat can do without, which is fetched once the caller has been drawn. */
export function useRichContent(): Loaded<RichContent> {
  return useSyncExternalStore(richContent.subscribe, richContent.getState, () => NOT_YET);
}
