import type { Row } from '../chat/rows.js';
import { icon, type IconName } from '../icons.js';
import type { StringKey } from '../wording/english.js';
import type { BaseScope } from './base-scope.js';
import { toolPart } from './controls.js';
import type { ViewPart } from './part.js';
import type { PieceProps } from './replaceable.js';

/** A message's actions, all but Retry, which sending needs. */
export interface MessageTools {
  readonly commands: Pick<PieceProps['actions'], 'copy' | 'edit' | 'rate'>;
  readonly buttons: Record<'copy' | 'edit' | 'helpful' | 'unhelpful', ViewPart | null>;
}

export function messageToolParts({ view, wording }: BaseScope, row: Row): MessageTools {
  const { text } = wording;
  const { message } = row;
  const copy = row.canCopy ? () => view.copy(message, wording) : undefined;
  const edit = row.canEdit ? () => view.startEdit(message) : undefined;
  const rate = row.canRate ? (isHelpful: boolean) => view.rate(message, isHelpful) : undefined;
  const button = (name: IconName, key: StringKey, onclick?: () => void): ViewPart | null =>
    onclick ? toolPart(icon(name), text(key), { onclick }) : null;
  const thumb = (isHelpful: boolean): ViewPart =>
    toolPart(icon(isHelpful ? 'thumbUp' : 'thumbDown'), text(isHelpful ? 'helpful' : 'unhelpful'), {
      'aria-pressed': message.feedback === isHelpful,
      onclick: () => rate?.(isHelpful),
    });

  return {
    commands: { copy, edit, rate },
    buttons: {
      copy: row.isCopied ? button('check', 'copied', copy) : button('copy', 'copy', copy),
      edit: button('edit', 'edit', edit),
      helpful: rate ? thumb(true) : null,
      unhelpful: rate ? thumb(false) : null,
    },
  };
}
