import type { Loaded } from '../on-demand/on-demand.js';
import { plainIcon } from '../plain-icons.js';
import { richContent, type RichContent } from '../rich-content.js';
import { classNames, part, type ViewPart } from './part.js';
import type { DisplayScope } from './scope.js';

/** Undefined until it has come. */
export function richOf<Module = RichContent>(scope: {
  readonly rich?: Loaded<Module>;
}): Module | RichContent | undefined {
  return (scope.rich ?? richContent.getState()).module;
}

/** Keeps a part out of sight while rich content is on its way, though not for long. */
export function waitingClass({ rich = richContent.getState() }: DisplayScope): string | undefined {
  return rich.module || rich.hasFailed ? undefined : 'sr-delayed';
}

/** Stands in for rich content, and says whether it is on its way or could not be fetched. */
export function pendingPart(scope: DisplayScope): ViewPart {
  const waiting = waitingClass(scope);
  const note = part('p', { class: classNames('sr-pending', waiting), part: 'pending' }, [
    plainIcon(waiting ? 'spinner' : 'alert'),
    scope.wording.text(waiting ? 'cardLoading' : 'partNotLoaded'),
  ]);
  return { ...note, key: 'pending' };
}
