import type { Conversation, Message, Progress } from '@sunroom/core';
import { drawApproval } from './cards.js';
import { drawMessage } from './message.js';
import type { Screen } from './screen.js';
import { safe } from './text.js';
import { drawSuggestions } from './work.js';

const OUTCOMES: Partial<Record<Message['status'], string>> = {
  cancelled: 'Stopped.',
  interrupted: 'The reply was cut off. /retry asks again.',
  failed: '/retry tries again.',
};

/** Prints each part of the active conversation once, as it becomes final. */
export class Transcript {
  private conversationId: string | undefined;
  private readonly printed = new Map<string, { message: Message; blocks: string[] }>();
  private readonly printedApprovals = new Set<string>();
  /** The reply whose suggestions were printed last. */
  private suggestedFor: string | undefined;
  /** Messages that the terminal has shown already, as they were typed. */
  private readonly typed = new Set<string>();

  constructor(private readonly screen: Screen) {}

  wasTyped(messageId: string): void {
    if (this.screen.isInteractive) this.typed.add(messageId);
  }

  /** Prints what is new, and returns what is not yet final. */
  update(conversation: Conversation | undefined): string {
    if (conversation?.id !== this.conversationId) {
      this.conversationId = conversation?.id;
      this.printed.clear();
      this.printedApprovals.clear();
      this.suggestedFor = undefined;
    }
    if (!conversation) return '';

    const unfinished = conversation.messages.map((message) => this.printMessage(message));
    for (const approval of conversation.pendingApprovals) {
      if (this.printedApprovals.has(approval.id)) continue;
      this.printedApprovals.add(approval.id);
      const items = conversation.messages.flatMap(({ outputItems }) => outputItems);
      const mayHaveRun = items.some((item) => item.id === approval.id && item.may_have_run);
      const warning = mayHaveRun && 'This may already have been done.';
      this.screen.print(`${drawApproval(approval, warning, this.screen.paint)}\n`);
    }
    this.printSuggestions(conversation);
    const activity = this.screen.paint('dim', safe(conversation.activity ?? ''));
    const progress = this.drawProgress(conversation.progress);
    return [...unfinished, activity, progress].filter(Boolean).join('\n');
  }

  private printSuggestions({ suggestions, isReplying, messages }: Conversation): void {
    const replyId = messages.at(-1)?.id;
    if (isReplying || suggestions.length === 0 || replyId === this.suggestedFor) return;
    this.suggestedFor = replyId;
    this.screen.print(`${drawSuggestions(suggestions, this.screen.paint)}\n`);
  }

  private printMessage(message: Message): string {
    const { paint } = this.screen;
    const last = this.printed.get(message.id);
    if (last?.message === message && !message.isStreaming) return '';
    const blocks = drawMessage(message, paint);
    const unfinished = message.isStreaming ? (blocks.pop() ?? '') : '';

    // Text can turn out to be a card, or be replaced when it ends. It is then printed again from there.
    const shown = this.typed.delete(message.id) ? blocks : (last?.blocks ?? []);
    const firstNew = blocks.findIndex((block, at) => block !== shown[at]);
    if (firstNew >= 0) this.screen.print(blocks.slice(firstNew).join('\n'));
    this.printed.set(message.id, { message, blocks: firstNew < 0 ? shown : blocks });

    const outcome = last?.message.status !== message.status && OUTCOMES[message.status];
    if (outcome) {
      const reason =
        message.status === 'failed' ? `${safe(message.error?.message ?? 'That failed.')} ` : '';
      this.screen.print(`${paint(reason ? 'red' : 'dim', reason + outcome)}\n`);
    }
    return unfinished;
  }

  private drawProgress(progress: Progress | null): string {
    if (!progress) return '';
    const marks = { done: '●', current: '◐', todo: '○' };
    const current = progress.label ?? progress.steps.find(({ state }) => state === 'current')?.id;
    const row = progress.steps.map(({ state }) => marks[state]).join(' ');
    return this.screen.paint('dim', `${row}  ${safe(current ?? '')}`);
  }
}
