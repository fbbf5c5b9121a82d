import { z } from 'zod';

export const uuid = z.guid();
export const timestamp = z.iso.datetime({ offset: true });

/** A time to compare rows with. The embedded database refuses years before 1 and after 9999. */
export function asBound(iso: string): Date {
  return new Date(Math.min(Math.max(Date.parse(iso), 0), Date.UTC(9999, 0)));
}

/** Text for a `text` column, which cannot hold NUL. */
export const plainText = z.string().regex(/^\P{Cc}*$/u, 'must not hold control characters');

export function isUuid(text: string): boolean {
  return uuid.safeParse(text).success;
}
