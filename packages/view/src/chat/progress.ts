import type { Progress } from '@sunroom/core';
import { humanize } from '../cards/fields.js';
import { element, type ViewElement } from '../nodes.js';
import type { StringKey } from '../wording/english.js';
import { richEnglish } from '../wording/rich-english.js';
import type { Wording } from '../wording/wording.js';

export function progressNode({ steps, label }: Progress, { text }: Wording): ViewElement {
  const nameOf = (id: string): string =>
    `step_${id}` in richEnglish ? text(`step_${id}` as StringKey) : humanize(id);
  const current = steps.findIndex(({ state }) => state === 'current');
  const currentId = steps[current]?.id;

  const attributes = { class: 'sr-progress', part: 'progress', role: 'group' };
  return element('div', { ...attributes, 'aria-label': text('progress') }, [
    element('p', {}, [
      element('b', {}, [label ?? (currentId && nameOf(currentId))]),
      currentId && text('stepOf', { step: current + 1, count: steps.length }),
    ]),
    element(
      'ol',
      {},
      steps.map(({ id, state }) =>
        element(
          'li',
          { 'data-state': state, 'aria-current': state === 'current' ? 'step' : undefined },
          [
            element('span', {}, [nameOf(id)]),
            state === 'done' && element('span', 'sr-unseen', [`, ${text('stepDone')}`]),
          ],
        ),
      ),
    ),
  ]);
}
