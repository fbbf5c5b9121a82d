export interface DictationRequest {
  /** The chat's language tag. */
  readonly locale: string;
  /** Aborts when the user stops, or the words are no longer wanted. Release the microphone then. */
  readonly signal: AbortSignal;
  /** Shows all that has been heard so far, in place of what the last call gave. */
  onText(text: string): void;
}

/** Turns speech into text. It settles when it has ended, and may resolve to the final text. */
export type Dictate = (request: DictationRequest) => Promise<string | void>;

/** As much of the Web Speech API as dictation uses. */
export interface Recognition {
  lang: string;
  continuous: boolean;
  interimResults: boolean;
  onresult: (event: { results: ArrayLike<ArrayLike<{ transcript: string }>> }) => void;
  onerror: (event: { error: string }) => void;
  onend: () => void;
  start(): void;
  stop(): void;
}

export function browsersRecognition(): (new () => Recognition) | undefined {
  const scope = globalThis as Record<string, unknown>;
  return (scope.SpeechRecognition ?? scope.webkitSpeechRecognition) as
    (new () => Recognition) | undefined;
}

export function canDictate(setting: boolean | Dictate | undefined): boolean {
  return typeof setting === 'function' || (setting === true && !!browsersRecognition());
}
