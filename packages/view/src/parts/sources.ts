import type { Source } from '@sunroom/core';
import { sourceHref, sourceTitleNode } from '../links.js';
import type { BaseDisplayScope } from './base-scope.js';
import { part, type ViewPart } from './part.js';
import { replaceable } from './replaceable.js';

/** The list under a reply. */
export function sourcesPart(scope: BaseDisplayScope, sources: readonly Source[]): ViewPart {
  const entries = sources.map((source) => {
    const entry = part('div', { class: 'sr-source', part: 'source', title: source.snippet }, [
      part('span', 'sr-number', [`${source.number}`]),
      sourceTitleNode(source),
    ]);
    const drawn = replaceable(scope, 'source', entry, () => ({ source, href: sourceHref(source) }));
    return { ...part('li', {}, [drawn]), key: `${source.number}` };
  });
  const props = {
    class: 'sr-sources',
    part: 'sources',
    'aria-label': scope.wording.text('sources'),
  };
  return { ...part('ul', props, [entries]), key: 'sources' };
}
