import type { SignInSettings } from '../sign-in/index.js';
import type { WordingSettings } from '../wording/wording.js';
import type { FileLimits } from './files.js';
import type { Dictate } from './recognition.js';

export type Suggestion =
  | string
  | {
      readonly label: string;
      /** What is sent. By default the label. */
      readonly prompt?: string;
      readonly emphasis?: 'primary';
      /** Signs the user in first, then sends. */
      readonly requiresAuth?: boolean;
    };

/** The introduction and suggestions of an empty chat. */
export interface Concierge {
  readonly introText?: string;
  /** Follows `introText`, in bold. */
  readonly introStrongText?: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly suggestions?: readonly Suggestion[];
}

export interface ChatSettings extends WordingSettings, SignInSettings {
  headerTitle?: string;
  placeholder?: string;
  concierge?: Concierge;
  /** A notice in markdown. Nothing is sent until the user agrees to it. */
  consent?: string;
  /** The hosts (with any port) that a reply's images may come from. Default none. */
  imageHosts?: readonly string[];
  /** By default the gateway's own. `maxFiles: 0` turns attachments off. */
  fileLimits?: Partial<FileLimits>;
  /**
   * Adds a microphone to the composer. `true` uses the browser's recognition, which may send the
   * audio to the browser's maker. A function of yours decides for itself. Default off.
   */
  dictation?: boolean | Dictate;
  /** Whether to offer signing in by code. By default only with `passwordless`. */
  codeSignIn?: boolean;
  /** Whether the header has a Sign out button. By default where `codeSignIn` holds. */
  showSignOut?: boolean;
  /**
   * The user wants to sign in, and `idTokenProvider` has no good token: show the app's own sign-in.
   * If this returns a promise, the provider is asked again once it resolves.
   */
  onSignInRequest?: () => unknown;
}

export function readSuggestion(suggestion: Suggestion): Exclude<Suggestion, string> {
  return typeof suggestion === 'string' ? { label: suggestion } : suggestion;
}
