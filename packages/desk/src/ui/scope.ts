import type { CardHost } from '@sunroom/lit/drawing';
import type { Workspace } from '../state/workspace.js';
import type { DeskWording } from './strings.js';

/** What is unfolded around the open conversation. */
export type Panel = 'patient' | 'pass-on';

/** What every part of the inbox is drawn from. */
export interface DeskScope {
  readonly workspace: Workspace;
  readonly wording: DeskWording;
  readonly cardHost: CardHost;
  readonly imageHosts: readonly string[] | undefined;
  readonly panel: Panel | undefined;
  showPanel(panel: Panel | undefined): void;
  /** Opens a conversation, or with none goes back to the list, and moves the focus there. */
  select(conversationId: string | undefined): void;
  /** After the next draw. */
  focus(selector: string): void;
  announce(text: string): void;
  /** For the transcript's scrolling box. */
  scrollerRef(element: Element | undefined): void;
  readonly isAtEnd: boolean;
  scrollToEnd(): void;
}
