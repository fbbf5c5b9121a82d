import {
  activeConversation,
  type ErrorCode,
  type Snapshot,
  type SunroomClient,
} from '@sunroom/core';
import type { Platform } from '../platform.js';
import type { StringKey } from '../wording/english.js';
import { codeOf, errorKey, limitOf, retryAfterMsOf } from '../wording/errors.js';
import type { ChatSettings } from './settings.js';
import { Absence } from './absence.js';
import { waitsForSignIn } from './account.js';
import { Announcer } from './announcer.js';
import { Drafts } from './drafts.js';
import {
  blankState,
  deriveState,
  drawWindow,
  nothingDrawn,
  type ChatState,
  type LocalState,
} from './state.js';

/** Rejections that need no notice: the transcript shows them, or the user asked for them. */
const QUIET_CODES = ['still_queued', 'cancelled', 'destroyed', 'user_changed'];

/** Notices that a sign-in makes untrue. */
const SIGN_IN_NOTICES: readonly unknown[] = ['errorSignIn', 'errorSignedOut'];

/** Notices that a new connection makes untrue. */
const CONNECTION_NOTICES: readonly unknown[] = ['errorOffline', 'unavailable'];

/** What a user gets back after an absence. */
type Belongings = Pick<LocalState, 'hasConsented' | 'edits' | 'savedEditIds'> & { drafts: Drafts };

/** The state of one chat, for its commands to read and change. */
export class ChatStore {
  readonly listeners = new Set<() => void>();
  readonly announcer = new Announcer();
  state: ChatState;
  drafts = new Drafts();
  private readonly absence: Absence<Belongings>;
  private local = blankState;
  private drawn = nothingDrawn;

  constructor(
    readonly client: SunroomClient,
    readonly getSettings: () => ChatSettings,
    readonly platform: Platform,
  ) {
    this.absence = new Absence(client.getSnapshot().auth);
    const conversation = activeConversation(client.getSnapshot());
    this.drawn = drawWindow(client, conversation, this.local, this.drawn);
    this.state = deriveState(client, getSettings(), conversation, this.local, this.drawn);
  }

  get needsConsent(): boolean {
    return Boolean(this.getSettings().consent) && !this.local.hasConsented;
  }

  /** How many loaded messages lie above the window. */
  get undrawnCount(): number {
    return this.drawn.start;
  }

  /** Catches up with the client, applies `changes`, and draws `earlier` more messages. */
  update(changes: Partial<LocalState> = {}, earlier = 0): void {
    const before = this.state;
    const snapshot = this.client.getSnapshot();
    const conversation = activeConversation(snapshot);

    if (snapshot.ownerEpoch !== before.snapshot.ownerEpoch) this.clearOwner(snapshot);
    else if (conversation?.id !== before.conversation?.id) this.switchConversation(snapshot);
    const belongings = this.absence.settle(snapshot.auth);
    if (belongings) this.restore(belongings, snapshot);

    const hasConnected =
      snapshot.connection.status === 'open' && before.snapshot.connection.status !== 'open';
    if (hasConnected && CONNECTION_NOTICES.includes(this.local.notice?.key)) {
      changes = { notice: null, ...changes };
    }
    if (snapshot.auth.user) {
      const isAnswered =
        !before.snapshot.auth.user && SIGN_IN_NOTICES.includes(this.local.notice?.key);
      changes = { ...changes, isSignInAsked: false, ...(isAnswered && { notice: null }) };
    } else if (
      waitsForSignIn(snapshot, conversation) &&
      !waitsForSignIn(before.snapshot, before.conversation)
    ) {
      changes = { ...changes, isSignInAsked: true };
    }

    if (!conversation?.unreadCount) changes = { ...changes, unseenCount: 0 };

    this.local = { ...this.local, ...changes };
    this.drawn = drawWindow(this.client, conversation, this.local, this.drawn, earlier);
    const announcements = this.announcer.add(
      this.local.announcements,
      before,
      conversation,
      this.drawn.messages,
      snapshot,
    );
    this.local = { ...this.local, announcements };
    this.state = deriveState(this.client, this.getSettings(), conversation, this.local, this.drawn);
    for (const listener of [...this.listeners]) listener();
  }

  /** Returns a check that the person at the chat is still the one who was there at this call. */
  samePerson(): () => boolean {
    const { ownerEpoch } = this.client.getSnapshot();
    return () => this.client.getSnapshot().ownerEpoch === ownerEpoch;
  }

  /**
   * Runs a command, and turns its failure into a notice, unless the transcript shows it. `keys` has
   * words that suit this command better than the usual ones.
   */
  async attempt(
    command: () => unknown,
    isShown = (): boolean => false,
    keys: Partial<Record<ErrorCode, StringKey>> = {},
  ): Promise<void> {
    const isSamePerson = this.samePerson();
    try {
      await command();
    } catch (error) {
      const code = codeOf(error);
      if (!isSamePerson() || isShown() || QUIET_CODES.includes(code ?? '')) return;
      const key = (code && keys[code]) ?? errorKey(code);
      this.update({ notice: { key, retryAfterMs: retryAfterMsOf(error), limit: limitOf(error) } });
    }
  }

  /** `attempt`, unless one with the same key is under way. `state.answering` has those keys. */
  async attemptOnce(key: string, ...attempt: Parameters<ChatStore['attempt']>): Promise<void> {
    if (this.state.answering.includes(key)) return;
    this.update({ answering: [...this.state.answering, key] });
    await this.attempt(...attempt);
    this.update({ answering: this.state.answering.filter((each) => each !== key) });
  }

  private clearOwner({ auth }: Snapshot): void {
    const { files, hasConsented, edits, savedEditIds, held } = this.local;
    this.drafts.put(this.state.snapshot, files);
    this.absence.begin({ drafts: this.drafts, hasConsented, edits, savedEditIds }, auth);
    // A suggestion that waits for a sign-in outlasts that sign-in, and no other change of owner.
    const isSigningIn = auth.status === 'authenticating' || auth.user;
    this.local = { ...blankState, held: isSigningIn && held?.requiresAuth ? held : null };
    this.drafts = new Drafts();
    this.drawn = nothingDrawn;
  }

  private switchConversation(snapshot: Snapshot): void {
    this.local = {
      ...this.local,
      files: this.drafts.switchConversation(this.state.snapshot, snapshot, this.local.files),
      editingId: null,
      announcements: [],
      unseenCount: 0,
      isLoadingEarlier: false,
      conversationLoad: 'loaded',
    };
  }

  /** Beside whatever they have done as a visitor meanwhile. */
  private restore(
    { drafts, hasConsented, edits, savedEditIds }: Belongings,
    snapshot: Snapshot,
  ): void {
    const { local } = this;
    this.drafts.addAll(drafts);
    this.local = {
      ...local,
      files: [...this.drafts.take(snapshot), ...local.files],
      hasConsented: hasConsented || local.hasConsented,
      edits: new Map([...edits, ...local.edits]),
      savedEditIds: new Set([...savedEditIds, ...local.savedEditIds]),
    };
  }
}
