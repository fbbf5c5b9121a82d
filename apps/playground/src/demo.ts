// What the playground's server and its page agree on.
import type { AuditEntry } from '@sunroom/server';

export const PATHS = {
  setup: '/playground/setup',
  feed: '/playground/feed',
  token: '/playground/token',
  staffToken: '/playground/staff-token',
  results: '/playground/results',
  desk: '/playground/desk',
};

/** Who works at the front desk. */
export const STAFF_NAME = 'Nia';

/** The made-up patients whom the demo identity provider knows. */
export const PATIENTS = {
  maya: { first_name: 'Maya', last_name: 'Torres', date_of_birth: '1991-04-18' },
  daniel: { first_name: 'Daniel', last_name: 'Kim', date_of_birth: '1978-11-02' },
};

export type PatientId = keyof typeof PATIENTS;

export function isPatientId(id: unknown): id is PatientId {
  return typeof id === 'string' && Object.hasOwn(PATIENTS, id);
}

export interface Setup {
  partnerIdentifier: string;
  publicKey: string;
  /** Null for the scripted agent. */
  model: string | null;
  /** What the partner's policy does, in words. */
  policy?: string;
}

/** Whom to tell that their results are ready: a patient, or whoever has a conversation. */
export interface ResultsRequest {
  locale: string;
  userId?: string;
  conversationId?: string;
}

export interface SentCode {
  id: string;
  channel: 'email' | 'sms';
  to: string;
  code: string;
  createdAt: string;
}

/** What the gateway has done out of a client's sight, newest first. */
export interface Feed {
  codes: SentCode[];
  decisions: AuditEntry[];
}
