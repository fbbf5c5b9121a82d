import type { Rule } from '@sunroom/admin';
import type { Partner } from '../../domain/partners/settings.js';
import type { Vocabulary } from './vocabulary.js';

/** A deny list reads as if it allowed the rest, which it does only under `unmatched: accept`. */
export function policyWarnings(
  vocabulary: Vocabulary,
  { unmatched }: Pick<Partner, 'unmatched'>,
  rules: readonly Rule[],
): string[] {
  if (unmatched === 'accept') return [];
  const allowsSome = new Map<string, boolean>();
  for (const { action, operation } of rules) {
    const family = vocabulary.operations.get(operation)?.family;
    if (family) allowsSome.set(family, allowsSome.get(family) || action !== 'reject');
  }
  return [...allowsSome]
    .filter(([, allows]) => !allows)
    .map(
      ([family]) =>
        `This policy can accept nothing for ${family}: its rules only reject, and what no rule ` +
        'matches is refused too, unless another policy accepts it. Add an accept rule, or give ' +
        'the partner the setting "unmatched: accept".',
    );
}
