/** Who answers a conversation. While it is `waiting` or with `staff`, the agent is silent. */
export type HandledBy = 'agent' | 'waiting' | 'staff';

/** A member of staff, or the part of the partner's back end that posted a message. */
export interface Author {
  readonly name: string;
}

/** A change in who answers, as data that a UI can word in its own language. */
export type Notice =
  | { readonly type: 'waiting' | 'agent-back' }
  | { readonly type: 'joined'; readonly name: string }
  /** `text` is the partner's own words, which a UI should show in place of its own. */
  | { readonly type: 'nobody-came'; readonly text?: string };

/** Who has a conversation, and how much of what was posted to it has been read. */
export interface PeopleState {
  /** Rises with each change, so that a late copy cannot replace a newer one. */
  readonly version: number;
  readonly handledBy: HandledBy;
  readonly staff: Author | null;
  /** The `postNumber` of the newest posted message, and of the newest that was read. */
  readonly posted: number;
  readonly read: number;
}
