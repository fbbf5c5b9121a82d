import type { SunroomClient } from '@sunroom/core';
import type { Platform } from '../platform.js';
import type { ComposerCommands } from './composer.js';
import type { HistoryCommands } from './history.js';
import type { PeopleCommands } from './people-commands.js';
import type { RichCommands } from './rich-commands.js';
import type { ChatState } from './state.js';
import type { TranscriptCommands } from './transcript.js';

export interface DictationCommands {
  /** Starts dictating in this language, or stops. Stopping again gives up on the last words. */
  toggleDictation(locale: string): void;
}

/** Takes an element when it is drawn, and nothing when it goes. */
export type ElementRef = (element?: Element | null) => void;

/** A whole chat, less its markup. Methods need no `this`, and a failure becomes `state.notice`. */
export interface ChatView
  extends
    ComposerCommands,
    TranscriptCommands,
    RichCommands,
    HistoryCommands,
    PeopleCommands,
    DictationCommands {
  readonly client: SunroomClient;
  /** The same object until subscribers are next called. */
  getState(): ChatState;
  /** Calls at most once a frame while a reply grows, and at once for any other change. */
  subscribe(listener: () => void): () => void;
  readonly refs: Readonly<Record<'scroller' | 'composer' | 'historyButton', ElementRef>>;
  /** Call it when `getSettings` has begun to give other values. */
  settingsChanged(): void;
  focusComposer(): void;
  goToLatest(): void;
  agree(): void;
  signIn(): void;
  cancelSignIn(): void;
  signOut(): void;
  dismissDirective(): void;
  dismissNotice(): void;
  /** The banner's button. */
  recover(): void;
}

export interface ChatViewOptions {
  /** Called just before `onSignInRequest` would be, also where there is none. */
  onAppAsked?: () => void;
  /** Replaces any of the browser's ways to focus, copy, read or save a file, and warn before unloading. */
  platform?: Partial<Platform>;
}

/** A ref for a field or button that the user has just asked for. */
export const focusWhenDrawn: ElementRef = (element) => {
  if (element) queueMicrotask(() => (element as HTMLElement).focus());
};
