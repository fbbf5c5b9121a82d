import { hiddenMessages } from '../artifacts/hidden-messages.js';
import type {
  AskOptions,
  CardAction,
  EditOptions,
  FileAttachment,
  SentMessage,
} from '../client-api.js';
import { normalizeEmail } from '../code-input.js';
import { checkArgument, SunroomError, toSunroomError } from '../errors.js';
import { randomId } from '../ids.js';
import { copyJson } from '../json.js';
import { messageIdOfArtifact } from '../store/artifacts.js';
import { passDirective, replayDirectives } from '../store/directives.js';
import { createMessage } from '../store/message.js';
import type { Thread, ThreadTurn } from '../store/thread.js';
import { createTurn, involvesPeople, setPromptStatus, type Turn } from '../store/turn.js';
import type { ChatInput } from '../transport/transport.js';
import type { Message } from '../types.js';
import { checkId, messageInput } from './arguments.js';
import type { ChatContext } from './chat-context.js';
import type { Conversations } from './conversations.js';
import type { Turns } from './turns.js';

/** A turn on its way. */
export interface Sending extends ThreadTurn {
  left: Promise<void>;
}

/** The commands that start a turn: send, a card's action, retry and edit. */
export class Messages {
  readonly #context: ChatContext;
  readonly #conversations: Conversations;
  readonly #turns: Turns;

  constructor(context: ChatContext, conversations: Conversations, turns: Turns) {
    this.#context = context;
    this.#conversations = conversations;
    this.#turns = turns;
  }

  send(text: string, options: AskOptions = {}): Sending {
    const { store } = this.#context;
    const { conversationId, title, files, newConversation, onMessageCreated } = options;
    const input = messageInput(text, files);
    const chosen = conversationId == null ? null : store.threads.obtain(checkId(conversationId));
    const thread =
      chosen ??
      (newConversation ? null : store.threads.active) ??
      this.#conversations.begin(title, !newConversation);
    const names = files?.length ? { files: files.map(({ filename }) => ({ filename })) } : {};
    const sending = this.#start(thread, input, { text, ...names });
    store.guard('onMessageCreated', () => onMessageCreated?.(describe(sending)));
    return sending;
  }

  sendHidden(thread: Thread, text: string): Sending {
    return this.#start(thread, messageInput(text), { text }, true);
  }

  /** Answers the agent's `email_confirm`. */
  confirmEmail(thread: Thread | null, typed: string): Sending {
    const directive = thread?.directive;
    checkArgument(thread && directive?.name === 'email_confirm', 'No email awaits confirmation.');
    const email = normalizeEmail(typed);
    checkArgument(email, '"email" must be an email address.');
    const isSame = email === normalizeEmail(directive.email);
    const text = isSame ? hiddenMessages.emailConfirmed : hiddenMessages.emailUpdated(email);
    return this.sendHidden(thread, text);
  }

  sendAction({ artifactId, name, data, label }: CardAction): Sending {
    const isWhole = [artifactId, name, label].every((field) => field && typeof field === 'string');
    checkArgument(isWhole, 'An action needs "artifactId", "name" and "label".');
    const copied = copyJson(data, 'data');
    const action = { artifactId, name, ...(copied !== undefined && { data: copied }) };
    const { threads } = this.#context.store;
    const messageId = messageIdOfArtifact(artifactId);
    const thread = threads.visible.find((one) => one.turnWith(messageId)) ?? threads.active;
    if (!thread) throw new SunroomError('not_found', 'No conversation has that artifact.');
    const input = { ...messageInput(label), action };
    return this.#start(thread, input, { text: label, action });
  }

  retry(messageId: string): Sending {
    const { thread, turn: found } = this.locate(messageId);
    checkArgument(!involvesPeople(found), 'A message from or to a person cannot be retried.');
    const upToFound = thread.turns.slice(0, thread.turns.indexOf(found) + 1);
    const old = upToFound.findLast(({ prompt }) => prompt);
    checkArgument(old?.prompt, 'That message answers nothing that could be sent again.');
    checkArgument(old.outcome && found.outcome, 'That message is still on its way. Stop it first.');
    const { prompt, isHidden } = old;
    const { delivery, context } = old;
    const unsent = delivery === 'stored' ? undefined : old.input;
    checkArgument(
      unsent || thread.people.handledBy === 'agent',
      'The agent does not answer while a person has the conversation.',
    );
    const canRegenerate = this.#context.store.abilities.edit;
    const input: ChatInput =
      unsent ??
      (canRegenerate
        ? { type: 'regenerate', messageId: prompt.id }
        : old.input?.type === 'message'
          ? old.input
          : { ...messageInput(prompt.text), action: prompt.action });
    const fields = { prompt, isHidden, input, files: old.files, isOwn: true };
    const turn = unsent
      ? // The same id, in case the server got it after all.
        createTurn(old.id, { ...fields, context, delivery })
      : createTurn(randomId(), { ...fields, context: this.#readContext(), delivery: 'queued' });

    if (input.type === 'regenerate') {
      thread.turns[thread.turns.indexOf(old)] = turn;
    } else {
      thread.turns = thread.turns.filter((other) => other !== old);
      if (input.type === 'message' && input.replaces)
        this.#cutFrom(thread, thread.turnWith(input.replaces));
      thread.turns.push(turn);
    }
    setPromptStatus(turn, 'queued');
    replayDirectives(thread, !!this.#context.store.auth.user);
    return this.#deliver({ thread, turn }, input);
  }

  edit(messageId: string, text: string, { keepFiles }: EditOptions = {}): Sending {
    const { thread, turn: old } = this.locate(messageId);
    checkArgument(old.prompt?.id === messageId, "Only a user's message can be edited.");
    const hasLeft = old.delivery !== 'queued' || old.input?.type === 'regenerate';
    // Staff may have read it, so the correction follows it as a new message.
    if (hasLeft && (involvesPeople(old) || thread.people.handledBy !== 'agent')) {
      return this.#start(thread, messageInput(text), { text });
    }
    if (hasLeft && !this.#context.store.abilities.edit) {
      throw new SunroomError('unsupported', 'This server lacks the "history" extension.');
    }
    const replaces = hasLeft
      ? messageId
      : old.input?.type === 'message'
        ? old.input.replaces
        : undefined;
    const { names, ...files } = this.#filesToKeep(old, hasLeft, keepFiles);
    const input = messageInput(text, files.files, names.length);
    if (hasLeft) this.#cutFrom(thread, old);
    else {
      this.#turns.stop({ thread, turn: old });
      thread.turns = thread.turns.filter((other) => other !== old);
      // An edit that was refused has brought back what it was to replace.
      if (replaces) this.#cutFrom(thread, thread.turnWith(replaces));
    }
    replayDirectives(thread, !!this.#context.store.auth.user);
    return this.#start(
      thread,
      { ...input, ...files, replaces },
      { text, ...(names.length > 0 && { files: names }) },
    );
  }

  async whenSent(sending: Sending): Promise<SentMessage> {
    await this.#turns.whenLeft(sending.left, sending.turn);
    return describe(sending);
  }

  locate(messageId: string): ThreadTurn {
    for (const thread of this.#context.store.threads.visible) {
      const turn = thread.turnWith(messageId);
      if (turn) return { thread, turn };
    }
    throw new SunroomError('not_found', 'No loaded message has that id.');
  }

  /** A history is told which of its files to keep. Those that it does not have are sent again. */
  #filesToKeep(
    old: Turn,
    hasLeft: boolean,
    chosen: readonly number[] | undefined,
  ): { names: { filename: string }[]; files: readonly FileAttachment[]; keepFiles: number[] } {
    const all = old.prompt?.files ?? [];
    const arePlaces: boolean = Array.isArray(chosen ?? []);
    checkArgument(
      arePlaces && (chosen ?? []).every((place) => all[place]),
      '"keepFiles" must be a list of places in the message\'s "files".',
    );
    const unsent = !hasLeft && old.input?.type === 'message' ? old.input : undefined;
    const inMemory = unsent?.files ?? old.files;
    const inHistory = inMemory ? (unsent?.keepFiles ?? []) : all.map((_, place) => place);
    if (!inMemory && !this.#context.store.abilities.keepFiles) {
      if (!chosen?.length) return { names: [], files: [], keepFiles: [] };
      throw new SunroomError('unsupported', 'This server lacks the "files" extension.');
    }
    const isKept = (place: number): boolean => chosen?.includes(place) ?? true;
    return {
      names: all.filter((_, place) => isKept(place)),
      keepFiles: inHistory.filter((_, place) => isKept(place)),
      files: (inMemory ?? []).filter((_, index) => isKept(inHistory.length + index)),
    };
  }

  #cutFrom(thread: Thread, first: Turn | undefined): void {
    if (!first) return;
    for (const turn of thread.turns.splice(thread.turns.indexOf(first))) {
      if (involvesPeople(turn)) thread.turns.push(turn);
      else this.#turns.stop({ thread, turn });
    }
  }

  #start(thread: Thread, input: ChatInput, fields: Partial<Message>, isHidden = false): Sending {
    const id = randomId();
    const turn = createTurn(id, {
      prompt: createMessage({ id, role: 'user', status: 'queued', ...fields }),
      delivery: 'queued',
      input,
      context: this.#readContext(),
      files: input.type === 'message' && !this.#context.transport.history ? input.files : undefined,
      isOwn: true,
      isHidden,
    });
    thread.turns.push(turn);
    passDirective(thread, turn);
    this.#context.directives?.askForSignInIfNeeded(thread, turn);
    return this.#deliver({ thread, turn }, input);
  }

  #deliver(target: ThreadTurn, input: ChatInput): Sending {
    this.#context.store.threads.touch(target.thread);
    return { ...target, left: this.#turns.send(target, input) };
  }

  /** A message matters more than its context, so it goes without one that cannot be read. */
  #readContext(): unknown {
    const { readContext, store } = this.#context;
    try {
      return copyJson(readContext?.(), 'context');
    } catch (cause) {
      store.report(toSunroomError(cause, 'provider_failed', '"context" threw.'));
      return undefined;
    }
  }
}

function describe({ thread, turn }: ThreadTurn): SentMessage {
  return { conversationId: thread.id, messageId: turn.prompt?.id ?? turn.id };
}
