import type { SunroomError } from '../../errors.js';
import { refuseGuessableIds } from '../../ids.js';
import { agreeCapabilities, CAPABILITIES } from '../../protocol/capabilities.js';
import { refusal } from '../../protocol/refusal.js';
import type { ServerFrame, ServerFrameOf, SignInOffer } from '../../protocol/server-frames.js';
import type { Settings } from '../settings.js';
import type { Link } from './link.js';

export type Resume = ServerFrameOf<'sdk.session.created'>['resume'];

/** What the client has of an earlier session. */
export interface SessionOffer {
  token?: string;
  nextToken?: string;
  wantsPendingCode: boolean;
}

/** What the server says of the new socket's session. */
export interface Greeting {
  resume: Resume;
  signIn?: SignInOffer | null;
}

/** The frames that open a session on a new link. */
export class Handshake {
  readonly #settings: Settings;
  readonly #offer: () => SessionOffer;
  #capabilities = agreeCapabilities([]);

  constructor(settings: Settings, offer: () => SessionOffer) {
    this.#settings = settings;
    this.#offer = offer;
  }

  /** Gives the greeting once the session is open, and the error if it is refused. */
  receive(frame: ServerFrame, link: Link): Greeting | SunroomError | undefined {
    if (frame.type === 'session.started') this.#askForSession(link, frame.capabilities);
    if (frame.type === 'sdk.session.create_failed') return refusal(frame, 'partner_refused');
    if (frame.type !== 'sdk.session.created') return undefined;
    // Without a session to own it, a visitor's conversation is open to whoever has its id.
    const isGuarded = this.#capabilities.has('resume') || this.#settings.requireAuth;
    const tooWeak = !isGuarded && refuseGuessableIds();
    if (tooWeak) return tooWeak;
    link.adopt(this.#capabilities, this.#settings.timeouts);
    return { resume: link.supports('resume') ? frame.resume : null, signIn: frame.sign_in };
  }

  #askForSession(link: Link, offered: readonly string[] | null | undefined): void {
    const capabilities = (this.#capabilities = agreeCapabilities(offered));
    const { token, nextToken, wantsPendingCode } = this.#offer();
    link.send({
      type: 'sdk.session.create',
      api_key: this.#settings.publicKey,
      // A server that names no extension gets the base frame exactly.
      capabilities: offered ? [...CAPABILITIES] : undefined,
      resume_token: capabilities.has('resume') ? token : undefined,
      ...(capabilities.has('signin') && {
        next_resume_token: nextToken,
        resume_code: wantsPendingCode || undefined,
      }),
    });
  }
}
