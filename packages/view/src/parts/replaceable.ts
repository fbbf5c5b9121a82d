import type { Approval, ApprovalPart, Message, Source, ToolPart } from '@sunroom/core';
import type { ElementRef } from '../chat/view.js';
import { keepOutOfFormHistory } from '../owner.js';
import { part, slot, type PartChild, type ViewPart } from './part.js';

/** What an app's own version of each piece is given. Texts are in the chat's language. */
export interface PieceProps {
  /** A message's files, text, cards, work and sources. Its editor and its actions stay the chat's. */
  message: { readonly message: Message };
  step: { readonly step: ToolPart; readonly title: string; readonly outcome: string };
  reasoning: { readonly text: string; readonly isStreaming: boolean; readonly label: string };
  /** An entry of the list under a reply. `href` is its `url`, if that is safe to link to. */
  source: { readonly source: Source; readonly href: string | undefined };
  /** An open approval. */
  approval: {
    readonly approval: Approval;
    readonly title: string;
    readonly isAnswering: boolean;
    readonly approve: () => void;
    /** Approves one that has a `schema`, with the values that it asks for. */
    readonly approveWith: (values: unknown) => void;
    readonly deny: () => void;
  };
  /** What stays of an approval once it has been answered. */
  approvalRecord: {
    readonly approval: ApprovalPart;
    readonly title: string;
    readonly outcome: string;
  };
  /** Those under the newest reply. */
  suggestions: {
    readonly suggestions: readonly string[];
    readonly send: (suggestion: string) => void;
  };
  /** A command is undefined where the message does not offer it. */
  actions: {
    readonly message: Message;
    /** Such as "Stopped" or "Not sent". */
    readonly status: string | null;
    readonly isNewestReply: boolean;
    readonly isCopied: boolean;
    readonly copy: (() => void) | undefined;
    readonly edit: (() => void) | undefined;
    readonly retry: (() => void) | undefined;
    readonly rate: ((isHelpful: boolean) => void) | undefined;
  };
  composer: {
    readonly draft: string;
    readonly placeholder: string;
    readonly files: readonly File[];
    readonly canSend: boolean;
    readonly isReplying: boolean;
    readonly setDraft: (text: string) => void;
    readonly send: () => void;
    readonly stop: () => void;
    readonly addFiles: (files: Iterable<File>) => void;
    readonly removeFile: (file: File) => void;
    readonly dictation?: 'off' | 'listening' | 'finishing';
    /** Undefined unless the `dictation` setting is on, and can work in this browser. */
    readonly toggleDictation?: () => void;
    /** For the text box: Enter sends, except with Shift or while a word is being composed. */
    readonly onKeyDown: (event: KeyboardEvent | { nativeEvent: KeyboardEvent }) => void;
    /** For the text box, so that the chat can give it the focus. */
    readonly inputRef: ElementRef;
  };
}

export type PieceName = keyof PieceProps;

/** How a framework draws the pieces that the app has replaced. */
export interface Replacements {
  has(name: PieceName): boolean;
  draw(name: PieceName, props: PieceProps[PieceName], standard: PartChild): unknown;
}

/** The app's version of a piece if it has one, and otherwise `standard`. */
export function replaceable<Name extends PieceName, Standard extends PartChild>(
  { replacements }: { readonly replacements?: Replacements },
  name: Name,
  standard: Standard,
  props: () => PieceProps[Name],
): Standard | ViewPart {
  if (!replacements?.has(name)) return standard;
  const own = replacements.draw(name, props(), standard);
  return part('div', { class: 'sr-own', oninputcapture: keepOutOfFormHistory }, [slot(own)]);
}
