import type { Connection } from '../connection/connection.js';
import { SunroomError, toSunroomError, userChanged } from '../../errors.js';
import { handled } from '../../promises.js';
import type { Settings } from '../settings.js';
import type { TransportHost } from '../../transport/host.js';
import type { SignInOffer } from '../../protocol/server-frames.js';
import type { SignInOptions } from '../../types.js';
import { readProfile } from './app-providers.js';
import { checkCode } from './code-sign-in.js';
import type { AuthEffect, AuthEvent } from './events.js';
import { IdleTimer } from './idle-timer.js';
import { PartnerConfig } from './partner-config.js';
import { Session } from './session.js';
import type { SignInContext } from './sign-in-context.js';
import { describeAuth, isChecking, ownerOf, type MachineState } from './state.js';
import { Tabs } from './tabs.js';
import { TokenSignIn, type TokenCheck } from './token-sign-in.js';
import { transition } from './transition.js';

const CHANNELS = ['email', 'sms'] as const;

export interface AuthListener {
  /** The link now speaks for the owner of what is shown. */
  onReady(activeConversationId: string | null | undefined): void;
  /** Conversations were hidden or deleted. */
  onHidden(reason: SunroomError): void;
  /** What waits to be sent cannot go as the user who wrote it. */
  onFailed(error: SunroomError): void;
}

export interface MachineParts {
  settings: Settings;
  host: TransportHost;
  connection: Connection;
  listener: AuthListener;
  lifetime: AbortSignal;
}

/** Keeps the auth machine's state, shows it in the snapshot, and runs its effects. */
export class AuthMachine {
  readonly context: SignInContext;
  readonly session: Session;
  readonly tokens: TokenSignIn;
  readonly tabs: Tabs;
  readonly idleTimer: IdleTimer;
  /** Settles when the server has been told of the last sign-out. */
  revocation: Promise<void> = Promise.resolve();
  readonly #parts: MachineParts;
  #state: MachineState;
  #offer?: SignInOffer;
  #attempt = new AbortController();
  #check: Promise<void> = Promise.resolve();
  #onNextEvent: (() => void)[] = [];

  constructor(parts: MachineParts) {
    const { settings, host, connection, lifetime } = parts;
    const report = (error: SunroomError): void => host.emit({ type: 'error', error });
    const authType =
      settings.authType ?? (settings.idTokenProvider ? 'tokenExchange' : 'passwordless');
    this.#parts = parts;
    this.#state = { phase: 'visitor', host: { authType, userKey: null, mayAskProvider: true } };
    this.tabs = new Tabs(settings, () =>
      host.batch(() => this.#dispatch({ type: 'signedOutElsewhere' })),
    );
    this.idleTimer = new IdleTimer(settings.idleTimeoutMs, () => {
      const hasUser = ownerOf(this.#state) || this.#state.phase === 'away';
      this.#dispatch({ type: hasUser ? 'signOutCalled' : 'visitorLeft' });
    });
    const { tabs, idleTimer } = this;
    this.session = new Session({ settings, connection, tabs, idleTimer, report, lifetime });
    this.context = {
      settings,
      connection,
      report,
      session: this.session,
      partner: new PartnerConfig(settings),
      owner: () => ownerOf(this.#state),
      dispatch: (event) => this.#dispatch(event),
      readProfile: (signal) => readProfile(settings.authUpgradeProfileSync, report, signal),
      checkUser: () => this.checkUser(),
      save: () => this.session.save(this.#state),
    };
    this.tokens = new TokenSignIn(this.context);
    this.#show();
    lifetime.addEventListener('abort', () => {
      this.#attempt.abort(lifetime.reason);
      tabs.stopListening();
      idleTimer.stop();
      this.#wakeWaiters();
    });
  }

  get state(): MachineState {
    return this.#state;
  }

  get signInOptions(): SignInOptions {
    const offer = this.#offer;
    return {
      authType: this.#state.host.authType,
      channels: offer ? CHANNELS.filter((name) => offer.channels.includes(name)) : null,
      visitors: (offer?.visitors ?? true) && !this.#parts.settings.requireAuth,
    };
  }

  /** The gateway has said which ways in it has on. */
  noteOffer(offer: SignInOffer | null | undefined): void {
    this.#offer = offer ?? this.#offer;
    if (offer?.hand_off) this.#parts.host.emit({ type: 'abilities', abilities: { handOff: true } });
    this.#show();
  }

  /** Aborted when whatever is under way is replaced, so that its late results are dropped. */
  get attempt(): AbortSignal {
    return this.#attempt.signal;
  }

  /** Makes sure that it is still the same person's turn, by the host's word and the other tabs'. */
  checkUser(): void {
    this.idleTimer.check();
    const userKey = this.#parts.host.userKey();
    if (userKey !== this.#state.host.userKey) this.#dispatch({ type: 'userKeyChanged', userKey });
    else if (this.tabs.news() === 'signedOut')
      this.#dispatch({ type: this.tabs.followsVisitor ? 'visitorLeft' : 'signedOutElsewhere' });
  }

  /** Resolves when no check is under way, however the last one ended. */
  async whenChecked(): Promise<void> {
    while (isChecking(this.#state)) {
      this.#parts.lifetime.throwIfAborted();
      await new Promise<void>((resolve) => this.#onNextEvent.push(resolve));
    }
  }

  /** Waits for the check that is under way, and rejects if that one fails. */
  async checkResult(): Promise<void> {
    if (this.#state.phase === 'away') await this.whenChecked();
    else if (isChecking(this.#state)) await this.#check;
  }

  #dispatch(event: AuthEvent): void {
    const { host, lifetime } = this.#parts;
    if (lifetime.aborted) return;
    const { state, effects } = transition(this.#state, event);
    this.#state = state;
    this.#show();
    for (const effect of effects) this.#run(effect);

    this.tabs.follow(host.ownerId(), this.#state.host.userKey);
    this.session.save(this.#state);
    this.#wakeWaiters();
  }

  #show(): void {
    const { host } = this.#parts;
    host.emit({ type: 'auth', state: describeAuth(this.#state) });
    host.emit({ type: 'sign-in-options', options: this.signInOptions });
  }

  #wakeWaiters(): void {
    for (const wake of this.#onNextEvent.splice(0)) wake();
  }

  #run(effect: AuthEffect): void {
    const { host, connection, listener } = this.#parts;
    switch (effect.type) {
      case 'checkToken':
        return this.#startCheck((signal) => this.#checkToken({ ...effect, signal }));
      case 'checkCode':
        return this.#startCheck((signal) =>
          checkCode(this.context, effect.verification, effect.code, signal),
        );
      case 'cancelAttempt':
        return this.#cancelAttempt(effect.reason);
      case 'doubtToken':
        return this.tokens.doubt();
      case 'forgetAccessToken':
        return this.tokens.forgetAccessToken();
      case 'forgetPartnerToken':
        return this.tokens.forgetPartnerToken();
      case 'connect':
        return connection.retry();
      case 'disconnect':
        return connection.release()?.close();
      case 'leaveSession':
        return this.session.leave();
      case 'forgetSession':
        return this.session.forgetInMemory();
      case 'revokeSession':
        this.revocation = this.session.revoke();
        return;
      case 'tellOtherTabs':
        return this.tabs.announceSignOut(effect.signOutOf);
      case 'admitOwner':
        return this.#admit(effect);
      case 'hideChats':
        host.emit({ type: 'hide-chats', reason: effect.reason });
        return listener.onHidden(effect.reason);
      case 'deleteHiddenChats':
        this.tabs.stopFollowing();
        host.emit({ type: 'delete-hidden-chats', reason: effect.reason });
        return listener.onHidden(effect.reason);
      case 'failWaitingCommands':
        return listener.onFailed(effect.error);
    }
  }

  #admit({ owner, isNew, activeConversationId }: AuthEffect & { type: 'admitOwner' }): void {
    const { host, listener } = this.#parts;
    const wasVisitor = this.session.bindOwner(owner.method);
    const userId = owner.user.id;
    const replacesAnother = (host.ownerId() ?? userId) !== userId;
    host.emit({ type: 'owner-confirmed', userId });
    if (replacesAnother) listener.onHidden(userChanged());
    listener.onReady(activeConversationId);
    if (!isNew) return;
    this.idleTimer.restart();
    host.emit({ type: 'signed-in', wasVisitor });
  }

  #cancelAttempt(
    reason = new SunroomError('cancelled', 'This sign-in was replaced or called off.'),
  ): void {
    const cancelled = this.#attempt;
    this.#attempt = new AbortController();
    cancelled.abort(reason);
  }

  #startCheck(check: (signal: AbortSignal) => Promise<void>): void {
    this.#cancelAttempt();
    this.#check = handled(check(this.attempt));
  }

  async #checkToken(check: TokenCheck): Promise<void> {
    const { signal } = check;
    try {
      await this.tokens.run(check);
    } catch (cause) {
      signal.throwIfAborted();
      const error = toSunroomError(cause, 'server_error', 'Signing in failed.');
      this.context.report(error);
      this.#dispatch(
        this.tokens.isInForce ? { type: 'tokenChecked' } : { type: 'tokenFailed', error },
      );
      throw error;
    }
    signal.throwIfAborted();
    this.#dispatch({ type: 'tokenChecked' });
  }
}
