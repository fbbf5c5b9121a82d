import { hiddenMessages } from '../artifacts/hidden-messages.js';
import { normalizeEmail, normalizePhone } from '../code-input.js';
import { hasCode, toSunroomError } from '../errors.js';
import type { Thread, ThreadTurn } from '../store/thread.js';
import type { Turn } from '../store/turn.js';
import type { ChatSignIn } from '../transport/transport.js';
import type { ChatContext, SignInDirectives } from './chat-context.js';
import type { Messages } from './messages.js';

const EMAILS = /[^\s<>()",;:]+@[^\s<>()",;:!?]*\w/g;
const PHONES = /\+?\(?\d[\d ().-]{5,18}\d/g;

/** Every address in what the user typed. A card's label is the model's text, and does not count. */
function typedAddresses(thread: Thread): (string | null)[] {
  return thread.turns.flatMap(({ prompt, isHidden }) => {
    const words = prompt && !isHidden && !prompt.action ? prompt.text : '';
    // Split first, so that a very long word cannot make the search slow.
    const withAt = words.split(/\s+/).filter((word) => word.length < 300 && word.includes('@'));
    return [
      ...(withAt.join(' ').match(EMAILS) ?? []).map(normalizeEmail),
      ...(words.match(PHONES) ?? []).map(normalizePhone),
    ];
  });
}

/** Whether the agent has asked for a sign-in, and has not been told of one since. */
function awaitsSignIn({ turns }: Thread): boolean {
  const asks = ({ replies }: Turn): boolean =>
    replies.some(({ message }) =>
      message.parts.some((part) => part.type === 'directive' && part.name === 'verification_flow'),
    );
  const last = turns.findLast(
    (turn) => asks(turn) || turn.prompt?.text === hiddenMessages.authSuccess,
  );
  return !!last && asks(last);
}

/** What the agent's `verification_flow` sets off. */
export class DirectiveActions implements SignInDirectives {
  readonly #context: ChatContext;
  readonly #messages: Messages;
  readonly #handled = new WeakSet<object>();
  /** A visitor's conversations that had not loaded yet when they signed in. */
  readonly #unread = new WeakSet<Thread>();

  constructor(context: ChatContext, messages: Messages) {
    this.#context = context;
    this.#messages = messages;
  }

  /** A live reply has asked for a sign-in. */
  signInRequested({ thread, turn }: ThreadTurn): void {
    const { store, transport } = this.#context;
    // Another tab's turn is that tab's to act on.
    const isFirstAndOwn = !!turn.isOwn && !this.#handled.has(turn);
    this.#handled.add(turn);
    if (store.threads.ownerId) {
      // Not in answer to a hidden message, or an agent that keeps asking would never stop.
      this.#conclude(thread, isFirstAndOwn && !turn.isHidden);
    } else if (
      isFirstAndOwn &&
      transport.signIn &&
      store.signInOptions.authType === 'passwordless'
    ) {
      this.#sendCodeIfTrusted(thread, transport.signIn).catch((cause: unknown) => {
        if (!hasCode(cause, 'cancelled'))
          store.report(toSunroomError(cause, 'code_not_sent', 'No code was sent.'));
      });
    }
  }

  /** Has the agent carry on wherever it asked for this sign-in, whether or not its card still shows. */
  signedIn(wasVisitor: boolean): void {
    for (const thread of [...this.#context.store.threads.visible]) {
      // The host may have loaded a new page to sign the visitor in.
      if (wasVisitor && thread.sync === 'stale' && thread.turns.length === 0)
        this.#unread.add(thread);
      const tellAgent = wasVisitor && awaitsSignIn(thread);
      if (tellAgent || thread.directive?.name === 'verification_flow')
        this.#conclude(thread, tellAgent);
    }
  }

  loaded(thread: Thread): void {
    if (this.#unread.delete(thread) && awaitsSignIn(thread)) this.#conclude(thread, true);
  }

  /** Nothing else would tell the UI what the message waits for. */
  askForSignInIfNeeded(thread: Thread, turn: Turn): void {
    const { signInOptions, threads } = this.#context.store;
    if (signInOptions.visitors || signInOptions.authType !== 'passwordless' || threads.ownerId)
      return;
    thread.directive ??= { name: 'verification_flow', messageId: turn.id };
    thread.changed();
  }

  /** For messages that were written before the gateway said that it takes no visitors. */
  showWhatMessagesWaitFor(): void {
    for (const thread of this.#context.store.threads.visible) {
      const waiting = thread.openTurns.find(({ delivery }) => delivery === 'queued');
      if (waiting) this.askForSignInIfNeeded(thread, waiting);
    }
  }

  #conclude(thread: Thread, tellAgent: boolean): void {
    thread.directive = null;
    thread.changed();
    if (tellAgent) this.#messages.sendHidden(thread, hiddenMessages.authSuccess);
  }

  /** Injected text can name any address, so a code goes only to one that the user or app gave. */
  async #sendCodeIfTrusted(thread: Thread, signIn: ChatSignIn): Promise<void> {
    const { store } = this.#context;
    const { directive } = thread;
    if (directive?.name !== 'verification_flow') return;
    const phone = normalizePhone(directive.phone);
    const email = normalizeEmail(directive.email);
    const typed = typedAddresses(thread);

    let to: string | undefined;
    if (phone && typed.includes(phone)) to = phone;
    else if (email && typed.includes(email)) to = email;
    else if (phone && phone === normalizePhone(await signIn.knownPhone())) to = phone;
    const isWanted = thread.visibility === 'visible' && thread.directive && !store.threads.ownerId;
    if (!to || !isWanted || store.auth.verification?.to === to) return;
    await signIn.startPasswordless(to === email ? { email: to } : { phoneNumber: to });
  }
}
