import type { AccessKind, AccessReader } from '@sunroom/admin';

/** Who reads or acts for a partner. `gateway` is the program that started the gateway. */
export type Reader = AccessReader;

/** Data about people that is about to be given out. It holds ids only. */
export interface DataRead {
  partner: string;
  reader: Reader;
  what: Exclude<AccessKind, 'erasure'>;
  /** Whose data it is. `userId` is null for a visitor. */
  subjects: { userId: string | null; conversationId?: string }[];
}
