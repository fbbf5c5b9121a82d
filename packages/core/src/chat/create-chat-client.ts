import type { AskOptions, SunroomClient } from '../client-api.js';
import { checkArgument, toSunroomError } from '../errors.js';
import { copyJson } from '../json.js';
import { handled } from '../promises.js';
import type { Thread } from '../store/thread.js';
import type { ChatSignIn } from '../transport/transport.js';
import { checkId, checkLimit } from './arguments.js';
import { aborted, Question } from './ask.js';
import { unsupported } from './conversations.js';
import { Engine } from './engine.js';
import { checkChatOptions, type ChatClientOptions } from './options.js';
import type { People } from './people.js';

/**
 * Creates a client on any transport. A wrong option throws at once. What the transport cannot do
 * is false in `snapshot.abilities`, and rejects with `unsupported`.
 *
 * @example
 * const client = createChatClient({
 *   transport: {
 *     async send(request, emit) {
 *       emit({ type: 'text', text: 'Hello' });
 *       emit({ type: 'turn-end' });
 *     },
 *   },
 * });
 */
export function createChatClient(options: ChatClientOptions): SunroomClient {
  checkChatOptions(options);
  const engine = new Engine(options);
  const { store, transport, conversations, messages, turns } = engine;
  const { threads } = store;

  /** Listeners hear of a command's changes before it returns. */
  function run<Result>(command: () => Result, isUsersAction = true): Result {
    return store.batch(() => {
      engine.admit(isUsersAction);
      return command();
    });
  }

  /** A caller who does not await still sees a failure in the snapshot, so it is marked handled. */
  function promised<Args extends unknown[], Result>(
    command: (...args: Args) => Promise<Result>,
    { isUsersAction = true } = {},
  ): (...args: Args) => Promise<Result> {
    const call = async (args: Args): Promise<Result> => {
      try {
        return await run(() => command(...args), isUsersAction);
      } catch (cause) {
        throw toSunroomError(cause, 'invalid_argument', 'An argument has the wrong type.');
      }
    };
    return (...args) => handled(call(args));
  }

  /** For commands that return nothing. After `destroy()` they do nothing. */
  function immediate<Args extends unknown[]>(
    command: (...args: Args) => void,
  ): (...args: Args) => void {
    return (...args) => {
      if (!engine.isDestroyed) run(() => command(...args));
    };
  }

  function signIn(): ChatSignIn {
    if (!transport.signIn) throw unsupported('sign-in');
    return transport.signIn;
  }

  function people(): People {
    if (!engine.people) throw unsupported('history or staff');
    return engine.people;
  }

  function chosenThread(id?: string): Thread | null {
    return id == null ? threads.active : (threads.find(id) ?? null);
  }

  function question(text: string, askOptions: AskOptions = {}): Question {
    if (askOptions.signal?.aborted) throw aborted(askOptions.signal);
    return new Question(engine, turns, messages.send(text, askOptions), askOptions);
  }

  const setDraft = immediate((text: string, epoch: number) => {
    checkArgument(typeof text === 'string', 'A draft must be a string.');
    // If the user has just changed, this text was typed into the last one's draft.
    if (epoch === threads.epoch) threads.setDraft(text);
  });

  const client: SunroomClient = {
    sendMessage: promised((text, sendOptions) =>
      messages.whenSent(messages.send(text, sendOptions)),
    ),
    ask: promised((text, askOptions) => question(text, askOptions).answer),
    async *stream(text, askOptions) {
      yield* run(() => question(text, askOptions)).replies();
    },
    stop: immediate((conversationId) => {
      const thread = chosenThread(conversationId);
      const turn = thread?.openTurns[0];
      if (thread && turn) turns.stop({ thread, turn });
    }),
    retry: promised((messageId) => messages.whenSent(messages.retry(messageId))),
    editMessage: promised((...edit) => messages.whenSent(messages.edit(...edit))),
    sendFeedback: promised((id, value) => people().sendFeedback(messages.locate(id), id, value)),
    sendMcpApproval: promised((conversationId, approvalId, approve, reason, values) => {
      const isWhole = typeof approvalId === 'string' && typeof approve === 'boolean';
      checkArgument(
        isWhole && typeof (reason ?? '') === 'string',
        'An approval needs its id, true or false, and maybe a reason as a string.',
      );
      const answer = { approvalId, approve, reason, values: copyJson(values, 'values') };
      return turns.answerApproval(threads.require(conversationId), answer);
    }),
    sendAction: promised((action) => messages.whenSent(messages.sendAction({ ...action }))),
    confirmEmail: promised(async (email, id) => {
      await messages.whenSent(messages.confirmEmail(chosenThread(id), email));
    }),
    dismissDirective: immediate((conversationId) => {
      const thread = chosenThread(conversationId);
      if (!thread) return;
      thread.directive = null;
      thread.changed();
    }),
    setDraft: (text) => setDraft(text, threads.epoch),
    setLocale(locale, given) {
      checkArgument(typeof (locale ?? '') === 'string', 'A locale must be a string.');
      engine.locales[given?.isFallback ? 'fallback' : 'own'] = locale;
    },
    registerTool: (name, tool) => engine.tools.register(name, tool),

    createConversation: promised((title, how) => conversations.create(title, how)),
    setActiveConversation: immediate((id) => {
      conversations.activate(
        id === null ? null : transport.history ? threads.obtain(checkId(id)) : threads.require(id),
      );
    }),
    listConversations: promised(() => conversations.list()),
    loadConversation: promised((id, page) =>
      conversations.load(checkId(id), checkLimit(page?.limit)),
    ),
    loadOlderMessages: promised((id, page) => conversations.loadOlder(id, checkLimit(page?.limit))),
    renameConversation: promised((id, title) => {
      checkArgument(
        typeof title === 'string' && title.trim(),
        '"title" must be a non-empty string.',
      );
      return conversations.rename(checkId(id), title);
    }),
    deleteConversation: promised((id) => conversations.delete(checkId(id))),

    // A message that appears on an unattended screen must not keep its user signed in.
    markRead: promised((id, seen) => people().markRead(threads.require(id), seen?.upTo), {
      isUsersAction: false,
    }),
    handOff: promised((id) =>
      people().handOff(id == null ? threads.active : threads.obtain(checkId(id))),
    ),
    cancelHandOff: promised((id) => people().cancelHandOff(chosenThread(id))),
    downloadFile: promised((id, place) => people().download(messages.locate(id), id, place)),

    authenticate: promised(async () => (await transport.signIn?.authenticate()) ?? null),
    loadSignInOptions: () =>
      handled(transport.signIn?.loadSignInOptions() ?? Promise.resolve(store.signInOptions)),
    startPasswordless: promised((address) => signIn().startPasswordless(address)),
    verifyPasswordless: promised((input) => signIn().verifyPasswordless(input)),
    cancelPasswordless: immediate(() => transport.signIn?.cancelPasswordless()),
    getAuthType: () => store.signInOptions.authType,
    setAuthType: promised((type, changes) => signIn().setAuthType(type, changes)),
    setIdTokenProvider: immediate((provider) => signIn().setIdTokenProvider(provider)),
    setPartnerToken: promised((token) => signIn().setPartnerToken(token)),
    setUserKey: (key) => store.batch(() => engine.setUserKey(key)),
    signOut: promised(async () => (transport.signIn ? transport.signIn.signOut() : engine.clear())),

    supports: (capability) => transport.connection?.supports(capability) ?? false,
    getSnapshot: () => store.getSnapshot(),
    subscribe: (listener) => store.on('snapshot', (snapshot) => listener(snapshot)),
    on: (event, handler) => store.on(event, handler),
    off: (event, handler) => store.off(event, handler),
    start: () => store.batch(() => engine.start()),
    reconnect: immediate(() => transport.connection?.reconnect()),
    destroy: () => engine.destroy(),
  };
  if (options.autoStart !== false) client.start();
  return client;
}
