import { randomSecret } from '../../ids.js';
import type { Settings } from '../settings.js';
import { withTabStorage } from '../tab-storage.js';
import { fingerprint } from './fingerprint.js';
import type { Host } from './state.js';

/** `verifying` is a visitor who has been sent a code. */
export type SessionKind = 'visitor' | 'verifying' | 'code' | 'token';

/** What is stored beside the credential, to decide whom it may be offered for. */
export interface SessionNote {
  kind: SessionKind;
  userKey: string | null;
  /** What the tab knew of sign-outs. See `Tabs`. */
  signOutMarks: string;
  /** When it ends if nobody does anything. */
  idleAtMs?: number;
}

export interface StoredSession {
  kind: string;
  token: string;
  nextToken?: string;
  signOutMarks: string;
  isIdle: boolean;
  /** How the stored `userKey` compares with the host's now. */
  userKey: 'same' | 'first' | 'gone' | 'other';
}

const hashOf = (userKey: string | null): string =>
  userKey === null ? '' : fingerprint(userKey).toString(36);

/** False if it could show the last user's chat to the next. */
export function mayOffer({ kind, userKey }: StoredSession, { authType }: Host): boolean {
  // The server shows a token user's session only to a token for that user.
  if (kind === 'token') return authType === 'tokenExchange';
  if (kind === 'code') return authType === 'passwordless' && userKey === 'same';
  if (kind === 'verifying') return userKey === 'same';
  return kind === 'visitor' && (userKey === 'same' || userKey === 'first');
}

/** The resume credential, kept across reloads. */
export class Credential {
  token?: string;
  /** Takes the place of `token` on the server when a sign-in succeeds. */
  nextToken?: string;
  readonly #settings: Settings;
  #proposedFor?: AbortSignal;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  read(userKey: string | null): StoredSession | undefined {
    const [kind, storedKey, token, nextToken, signOutMarks = '', idleAtMs] =
      this.#readFields() ?? [];
    if (!kind || !token) return undefined;
    const key = hashOf(userKey);
    const comparison = key === storedKey ? 'same' : !storedKey ? 'first' : !key ? 'gone' : 'other';
    // A server refuses the whole handshake over a malformed one.
    const next = /^[\w-]{43,128}$/.test(nextToken ?? '') ? nextToken : undefined;
    const isIdle = Date.now() >= Number(idleAtMs);
    return { kind, token, nextToken: next, signOutMarks, isIdle, userKey: comparison };
  }

  /** Each attempt has its own, so that a copy of the storage from before it is worth nothing. */
  propose(attempt: AbortSignal): string | undefined {
    if (this.#proposedFor !== attempt) this.nextToken = undefined;
    this.#proposedFor = attempt;
    return (this.nextToken ??= randomSecret());
  }

  /** The server has said which credential the session has. */
  confirm(token: string | undefined): void {
    // If it is still the old one, a sign-in on a lost socket may yet replace it.
    if (token !== this.token) this.nextToken = undefined;
    this.token = token;
  }

  save({ kind, userKey, signOutMarks, idleAtMs }: SessionNote): void {
    if (!this.token) return;
    const value = [kind, hashOf(userKey), this.token, this.nextToken, signOutMarks, idleAtMs].join(
      ' ',
    );
    withTabStorage(this.#settings, (storage) =>
      storage.setItem(this.#settings.storageKey, value.trimEnd()),
    );
  }

  /** Whether another page has stored a different one, or none. False where nothing is stored. */
  isReplaced(): boolean {
    const fields = this.#readFields();
    return !!this.token && !!fields && fields[2] !== this.token;
  }

  forget(): void {
    this.token = this.nextToken = undefined;
    withTabStorage(this.#settings, (storage) => storage.removeItem(this.#settings.storageKey));
  }

  #readFields(): string[] | undefined {
    const settings = this.#settings;
    return withTabStorage(settings, (storage) =>
      (storage.getItem(settings.storageKey) ?? '').split(' '),
    );
  }
}
