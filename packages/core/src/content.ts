import type { Part } from './artifacts/parts.js';

export interface ReasoningPart {
  readonly type: 'reasoning';
  readonly text: string;
}

/** One call of a tool. Its arguments and its result are not the client's to see. */
export interface ToolPart {
  readonly type: 'tool';
  readonly id: string;
  readonly name: string;
  /** The tool's own words for the call, or else its name. */
  readonly title: string;
  /** `unknown` started, and its turn ended before it did: it may have done its work. */
  readonly status: 'running' | 'succeeded' | 'failed' | 'unknown';
}

export interface ApprovalField {
  readonly label: string;
  readonly value: string;
}

/** What the user was asked to agree to, and what came of it. */
export interface ApprovalPart {
  readonly type: 'approval';
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly fields: readonly ApprovalField[];
  readonly status: 'open' | 'approved' | 'denied' | 'expired';
  /** Denied because the user sent a message instead of answering. */
  readonly isPassedOver?: true;
}

/** A piece of a message, or of the work behind it. */
export type ContentPart = Part | ReasoningPart | ToolPart | ApprovalPart;

/** What the marker `[number]` in a reply stands for. */
export interface Source {
  readonly number: number;
  readonly title: string;
  readonly url?: string;
  readonly snippet?: string;
}

/**
 * A piece of the work behind a message. `at` is the length of the text that came before it. Of two
 * at one offset, the lower `order` is first, or else the one that came first.
 */
export type ContentEntry = { readonly at: number; readonly order?: number } & (
  (ReasoningPart & { readonly id: string }) | ToolPart | ApprovalPart
);
