import type { WireWork } from '@sunroom/core';
import type { MessageRow } from '../../contracts/tables/conversations.js';
import { consentRecord, workOfCalls, type ShownCall } from './call-work.js';
import { updateStep, type WorkOf } from './work.js';

type PageRow = Pick<MessageRow, 'id' | 'role' | 'turn_id'> & { work: WireWork[] | null };

/** All the work of each reply in a page, by its id. `rows` are in order, and start a turn. */
export function workOfPage(
  rows: readonly PageRow[],
  calls: readonly ShownCall[],
): Map<string, WireWork[]> {
  const byMessage = new Map<string, WireWork[]>();
  let asked: string | undefined;
  let turnId: string | undefined;
  const steps = new Map<string, WorkOf<'tool'>>();

  for (const row of rows) {
    if (row.role === 'user') {
      asked = row.id;
      continue;
    }
    const work: WireWork[] = [];
    if (row.turn_id !== turnId) {
      turnId = row.turn_id;
      steps.clear();
      const replaced = calls.filter((call) => call.reply_to === asked && call.turn_id !== turnId);
      work.push(...consentRecord(replaced));
    }
    for (const piece of row.work ?? []) {
      // An agent's own step may end in a later message than the one that shows it.
      const known = piece.type === 'tool' && steps.get(piece.id);
      if (known) {
        Object.assign(known, updateStep(known, piece));
        continue;
      }
      if (piece.type === 'tool') steps.set(piece.id, piece);
      work.push(piece);
    }
    byMessage.set(row.id, [...work, ...workOfCalls(calls, row.id)]);
    asked = undefined;
  }
  return byMessage;
}
