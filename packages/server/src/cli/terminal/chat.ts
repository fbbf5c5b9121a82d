import {
  activeConversation,
  createClient,
  type ClientOptions,
  type Conversation,
  type FileAttachment,
  type Snapshot,
  type SunroomClient,
} from '@sunroom/core';
import { runCommand, type CommandContext } from './commands.js';
import { FormQuestions } from './forms.js';
import { PROMPT } from './message.js';
import { openQuestion, type Question } from './questions.js';
import { Screen, type Streams } from './screen.js';
import { sessionFile } from './session-file.js';
import { safe } from './text.js';
import { Transcript } from './transcript.js';

export interface ChatOptions
  extends
    Partial<Streams>,
    Pick<ClientOptions, 'websocketUrl' | 'partnerIdentifier' | 'publicKey'> {
  /** A partner's JWT to sign in with. */
  token?: string;
  /** Keeps the session, so that the next run carries on with it. */
  sessionFile?: string;
  /** How long piped input waits for a connection. Default 15 s. */
  offlineMs?: number;
}

/** Deltas that come within this time are drawn together. */
const FRAME_MS = 30;

/** A chat in a terminal, or through pipes: then each line waits for the reply to the one before. */
export class TerminalChat implements CommandContext {
  readonly client: SunroomClient;
  readonly attachments: FileAttachment[] = [];
  listed: readonly Conversation[] = [];
  /** Resolves once the user has left: to 1 if a piped line failed, and otherwise to 0. */
  readonly finished: Promise<number>;
  private readonly screen: Screen;
  private readonly transcript: Transcript;
  private readonly forms: FormQuestions;
  private readonly offlineMs: number;
  private isClosed = false;
  private frame: NodeJS.Timeout | undefined;
  private userId: string | undefined;
  private lastPrompt: string | undefined;
  private hasFailed = false;

  constructor({ input = process.stdin, output = process.stdout, token, ...options }: ChatOptions) {
    const { sessionFile: path, offlineMs = 15_000, ...server } = options;
    this.offlineMs = offlineMs;
    this.client = createClient({
      ...server,
      idTokenProvider: token ? () => token : undefined,
      storage: path ? sessionFile(path) : null,
    });
    this.forms = new FormQuestions(this.client);
    this.screen = new Screen({ input, output });
    this.transcript = new Transcript(this.screen);
    this.client.subscribe(() => (this.frame ??= setTimeout(() => this.draw(), FRAME_MS)));
    this.screen.lines.on('SIGINT', () => this.interrupt());
    output.on('error', () => this.close());
    this.finished = this.converse().finally(() => this.close());
  }

  /** Prints a notice between the messages. */
  readonly print = (text: string): void => {
    this.draw();
    this.screen.print(`${text}\n`);
  };

  close(): void {
    if (this.isClosed) return;
    this.draw();
    this.isClosed = true;
    this.screen.lines.close();
    this.client.destroy();
  }

  private get question(): Question | undefined {
    return openQuestion(this.client) ?? this.forms.open();
  }

  private async converse(): Promise<number> {
    const { screen } = this;
    // Asked for at once, since lines that come before then are lost.
    const lines = screen.lines[Symbol.asyncIterator]();
    if (screen.isInteractive) screen.print(screen.paint('dim', '\nType a message, or /help.\n'));
    await this.attempt(() => this.resume());
    for await (const line of lines) {
      if (this.isClosed) break;
      if (screen.isInteractive) screen.print('');
      const handling = this.attempt(() => this.handle(line.trim()));
      if (screen.isInteractive) continue;
      await handling;
      await this.untilIdle();
    }
    return this.hasFailed && !screen.isInteractive ? 1 : 0;
  }

  private async resume(): Promise<void> {
    await this.client.authenticate();
    const { activeConversationId } = this.client.getSnapshot();
    if (activeConversationId) await this.client.loadConversation(activeConversationId);
  }

  private async handle(line: string): Promise<unknown> {
    const { client, attachments, transcript } = this;
    if (!line) return undefined;
    const taken = runCommand(this, line) ?? this.question?.answer(line);
    if (taken) return taken;
    let isInTranscript = false;
    const sending = client.sendMessage(line, {
      files: attachments.splice(0),
      onMessageCreated({ messageId }) {
        isInTranscript = true;
        transcript.wasTyped(messageId);
      },
    });
    // From then on the transcript says whether it waits or has failed.
    return isInTranscript ? undefined : sending;
  }

  private async attempt(action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (this.isClosed) return;
      this.hasFailed = true;
      this.print(this.screen.paint('red', safe((error as Error).message)));
    }
    this.draw();
  }

  /** Waits for the reply. Nobody watches a pipe, so it does not wait for ever for a connection. */
  private async untilIdle(): Promise<void> {
    const { client } = this;
    let offline: NodeJS.Timeout | undefined;
    let unsubscribe = (): void => {};
    await new Promise<void>((resolve) => {
      const look = (snapshot: Snapshot): void => {
        if (!isBusy(snapshot) || this.isClosed) resolve();
        if (snapshot.connection.status === 'open') {
          clearTimeout(offline);
          offline = undefined;
        } else {
          offline ??= setTimeout(() => this.giveUp(), this.offlineMs);
        }
      };
      unsubscribe = client.subscribe(look);
      look(client.getSnapshot());
    });
    unsubscribe();
    clearTimeout(offline);
    const status = activeConversation(client.getSnapshot())?.messages.at(-1)?.status;
    this.hasFailed ||= status === 'failed' || status === 'interrupted';
    this.draw();
  }

  private giveUp(): void {
    this.hasFailed = true;
    this.print('The gateway cannot be reached. Check the URL, and that it is running.');
    this.close();
  }

  private interrupt(): void {
    if (activeConversation(this.client.getSnapshot())?.isReplying) this.client.stop();
    else this.close();
  }

  private draw(): void {
    clearTimeout(this.frame);
    this.frame = undefined;
    if (this.isClosed) return;
    const { screen } = this;
    const snapshot = this.client.getSnapshot();
    this.announceUser(snapshot);
    const unfinished = this.transcript.update(activeConversation(snapshot));
    const isOffline = snapshot.connection.status === 'reconnecting';
    const notice = isOffline
      ? screen.paint('dim', 'No connection. What you send waits for one.')
      : '';
    const question = this.question?.prompt;
    if (!screen.isInteractive && question && question !== this.lastPrompt && !isBusy(snapshot)) {
      screen.print(`${question}\n`);
      this.lastPrompt = question;
    }
    if (!question) this.lastPrompt = undefined;
    const prompt = question
      ? screen.paint('yellow', `${question} ${PROMPT}`)
      : screen.paint('green', PROMPT);
    screen.show([unfinished, notice].filter(Boolean).join('\n'), prompt);
  }

  private announceUser({ auth: { user } }: Snapshot): void {
    if (user?.id === this.userId) return;
    this.userId = user?.id;
    this.listed = [];
    const name = user?.email ?? user?.phone;
    const notice = user
      ? `Signed in${name ? ` as ${safe(name)}` : ''}. /list shows your conversations.`
      : 'Signed out.';
    this.screen.print(`${this.screen.paint('dim', notice)}\n`);
  }
}

function isBusy(snapshot: Snapshot): boolean {
  const conversation = activeConversation(snapshot);
  return !!conversation?.isReplying && conversation.pendingApprovals.length === 0;
}
