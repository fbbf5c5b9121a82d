import type { Feedback } from '@sunroom/admin';

/** A stored rating, as webhooks and the management API name it. */
export function nameFeedback(isGood: boolean | null | undefined): Feedback | undefined {
  if (typeof isGood !== 'boolean') return undefined;
  return isGood ? 'positive' : 'negative';
}
