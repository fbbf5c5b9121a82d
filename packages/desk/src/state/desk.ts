import type { SunroomError } from '@sunroom/core';
import type { Session } from '../wire/answers.js';
import { baseUrlOf, createCall, hasCode, type Call } from '../wire/call.js';
import { Tokens, type StaffTokenProvider } from '../wire/tokens.js';
import { asFailure, pause, retryDelayMs } from './pause.js';
import { Workspace } from './workspace.js';

/** Lets a burst of changes be read as one. */
const BETWEEN_READS_MS = 250;

export type DeskState =
  | { status: 'connecting' | 'signedOut' }
  | { status: 'online' | 'offline'; workspace: Workspace }
  /** Nothing is shown, but drafts and unsent messages wait for the same person to return. */
  | { status: 'locked'; error: SunroomError };

export interface DeskOptions {
  gatewayUrl: string;
  partner: string;
  tokenProvider: StaffTokenProvider;
  onChange(): void;
  /** Hears of a failure once, however often it repeats. */
  onError(error: SunroomError): void;
  fetch?: typeof fetch;
}

/** Signs a member of staff in, and keeps their workspace up to date through cuts. */
export class Desk {
  state: DeskState = { status: 'connecting' };
  #tokens: Tokens;
  #signedIn?: { workspace: Workspace; lifetime: AbortController };
  /** Set while it runs. Aborting it ends the current wait or read, and the next round begins. */
  #round?: AbortController;
  #isLooping = false;

  constructor(private readonly options: DeskOptions) {
    this.#tokens = new Tokens(options.tokenProvider);
  }

  get hasUnsent(): boolean {
    return this.#signedIn?.workspace.hasUnsent ?? false;
  }

  /** Asks for the token again and reads at once. */
  start(): void {
    if (this.state.status === 'signedOut') this.#set({ status: 'connecting' });
    this.#tokens.markStale();
    this.#round?.abort();
    this.#round = new AbortController();
    this.#signedIn?.workspace.outbox.retryNow();
    if (!this.#isLooping) void this.#loop();
  }

  /** Stops reading. What is unsent still leaves. */
  stop(): void {
    this.#round?.abort();
    this.#round = undefined;
    if (this.state.status !== 'signedOut') this.#set({ status: 'connecting' });
  }

  signOut(): void {
    this.stop();
    this.#forgetPerson();
    this.#tokens = new Tokens(this.options.tokenProvider);
    this.#set({ status: 'signedOut' });
  }

  async #loop(): Promise<void> {
    this.#isLooping = true;
    let failures = 0;
    while (this.#round) {
      const { signal } = (this.#round = new AbortController());
      try {
        await this.#catchUp(signal);
        failures = 0;
        await pause(BETWEEN_READS_MS, signal);
      } catch (thrown) {
        if (signal.aborted) continue;
        const error = asFailure(thrown);
        if (hasCode(error, 'signed_out')) {
          this.signOut();
          continue;
        }
        const { status } = this.state;
        this.#fail(error);
        if (failures === 0 || status !== this.state.status) this.options.onError(error);
        await pause(retryDelayMs(failures++, error), signal);
      }
    }
    this.#isLooping = false;
  }

  async #catchUp(signal: AbortSignal): Promise<void> {
    const { state } = this;
    if (state.status === 'online') return state.workspace.catchUp(signal, true);

    const workspace = this.#workspaceOf(await this.#createCall(signal)('session'));
    await workspace.catchUp(signal, false);
    if (signal.aborted) return;
    workspace.outbox.retryNow();
    this.#set({ status: 'online', workspace });
  }

  #fail(error: SunroomError): void {
    const { state } = this;
    const isRefused = hasCode(error, 'token_refused', 'provider_failed', 'partner_refused');
    // In case it is the open conversation that cannot be read, which would keep the list hidden too.
    if (state.status === 'locked' && !isRefused) this.#signedIn?.workspace.select(undefined);
    if (isRefused || !('workspace' in state)) this.#set({ status: 'locked', error });
    else this.#set({ status: 'offline', workspace: state.workspace });
  }

  #workspaceOf(session: Session): Workspace {
    const known = this.#signedIn?.workspace;
    if (known?.session.staff.id === session.staff.id) return Object.assign(known, { session });

    this.#forgetPerson();
    const lifetime = new AbortController();
    const callAsThem = this.#createCall(lifetime.signal, session.staff.id);
    const call: Call = (...request) =>
      callAsThem(...request).catch((error: unknown) => {
        if (!lifetime.signal.aborted) this.#noticeLeaving(error);
        throw error;
      });
    const { onChange } = this.options;
    const readNow = (): void => this.#round?.abort();
    const workspace = new Workspace(session, { call, onChange, readNow });
    this.#signedIn = { workspace, lifetime };
    return workspace;
  }

  /** Any call may be the first to learn that the person has gone. */
  #noticeLeaving(error: unknown): void {
    if (hasCode(error, 'signed_out')) return this.signOut();
    if (!hasCode(error, 'user_changed')) return;
    this.#forgetPerson();
    this.#round?.abort();
  }

  #forgetPerson(): void {
    const signedIn = this.#signedIn;
    if (!signedIn) return;
    this.#signedIn = undefined;
    signedIn.lifetime.abort();
    signedIn.workspace.destroy();
    this.#set({ status: 'connecting' });
  }

  #createCall(lifetime: AbortSignal, staffId?: string): Call {
    const { gatewayUrl, partner, fetch = globalThis.fetch } = this.options;
    const baseUrl = baseUrlOf(gatewayUrl, partner);
    return createCall({ baseUrl, tokens: this.#tokens, fetch, lifetime, staffId });
  }

  #set(state: DeskState): void {
    this.state = state;
    this.options.onChange();
  }
}
