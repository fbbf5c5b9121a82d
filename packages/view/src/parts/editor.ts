import type { Edit } from '../chat/edits.js';
import { handleKey } from '../chat/keys.js';
import type { Row } from '../chat/rows.js';
import type { Wording } from '../wording/wording.js';
import type { BaseScope } from './base-scope.js';
import { buttonPart, fileListPart, onSubmit, submitPart, toolPart, valueOf } from './controls.js';
import { part, type ViewPart } from './part.js';

function describeLosses({ editDeletes: count, editDropsFiles }: Row, { text }: Wording): string {
  const sentences = [
    count === 'original' && text('editReplaces'),
    count === 1 && text('editDeletesOne'),
    typeof count === 'number' && count > 1 && text('editDeletes', { count }),
    editDropsFiles && text('editDropsFiles'),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** The form that edits a message, which says beforehand what saving will delete. */
export function editorPart({ view, wording }: BaseScope, row: Row, edit: Edit): ViewPart {
  const { text } = wording;
  const { message } = row;
  const save = (typed: string): void => view.saveEdit(typed, message);
  const cancel = (): void => view.closeEdit(message);
  const losses = describeLosses(row, wording);
  const lossesId = losses ? `sr-losses-${encodeURIComponent(message.id)}` : undefined;

  function removeFile(place: number, { target }: Event): void {
    (target as Element).closest('form')?.querySelector('textarea')?.focus();
    view.changeEdit(message, { keptFiles: edit.keptFiles.filter((each) => each !== place) });
  }

  const files = edit.keptFiles.map((place) => {
    const name = message.files?.[place]?.filename ?? '';
    const onclick = (event: Event): void => removeFile(place, event);
    return { name, remove: toolPart('close', text('removeFile', { name }), { onclick }) };
  });
  const field = part('textarea', {
    rows: 1,
    dir: 'auto',
    autocomplete: 'off',
    'aria-label': text('editMessage'),
    'aria-describedby': lossesId,
    value: edit.text,
    oninput: (event: Event) => view.changeEdit(message, { text: valueOf(event) }),
    onkeydown: (event: KeyboardEvent) => handleKey(event, () => save(valueOf(event)), cancel),
  });
  return part('form', { class: 'sr-box sr-edit', onsubmit: onSubmit(save) }, [
    fileListPart(files),
    part('div', { class: 'sr-grow', 'data-text': edit.text }, [
      { ...field, autofocus: row.editTakesFocus },
    ]),
    losses && part('p', { class: 'sr-small', id: lossesId }, [losses]),
    part('div', 'sr-buttons', [
      buttonPart(text('cancel'), { onclick: cancel }),
      submitPart(text('save'), { 'aria-describedby': lossesId }),
    ]),
  ]);
}
