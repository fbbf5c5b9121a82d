import { describeFileLimits, fileLimits } from '../chat/files.js';
import { handleKey } from '../chat/keys.js';
import { describeNotice, type ChatState } from '../chat/state.js';
import { plainIcon } from '../plain-icons.js';
import { buttonPart, fileListPart, onFirstClick, onSubmit, toolPart, valueOf } from './controls.js';
import { classNames, part, slot, type PartChild, type ViewPart } from './part.js';
import { waitingClass } from './pending.js';
import { handledByPart, handOffPart } from './people.js';
import { replaceable, type PieceProps } from './replaceable.js';
import type { ChatScope } from './scope.js';

export interface ComposerParts {
  /** The form, and the notes on files that follow it. */
  readonly root: PartChild;
  readonly form: ViewPart;
  readonly files: ViewPart | null;
  /** The button and, straight after it, the hidden input that it opens. */
  readonly attach: readonly ViewPart[] | null;
  readonly textBox: ViewPart;
  readonly dictate: ViewPart | null;
  readonly stop: ViewPart | null;
  readonly send: ViewPart | null;
}

/** The box that the user types in. */
export function composerParts(scope: ChatScope, state: ChatState): ComposerParts {
  const { view, settings, wording } = scope;
  const { text } = wording;
  const limits = fileLimits(settings.fileLimits);
  const limitsText = describeFileLimits(limits, wording);

  const files = fileListPart(
    state.files.map((file) => ({
      name: file.name,
      remove: toolPart('close', text('removeFile', { name: file.name }), {
        onclick: () => view.removeFile(file),
      }),
    })),
  );
  const attach = limits.maxFiles > 0 ? attachParts(scope, limitsText) : null;
  const textBox = textBoxPart(scope, state);
  const dictate = state.canDictate ? dictatePart(scope, state) : null;
  const stop = state.showsStop ? stopPart(scope, state) : null;
  const send = state.showsSend ? sendPart(scope, state) : null;

  const onsubmit = onSubmit(() => {
    view.send();
    view.focusComposer();
  });
  const form = part('form', { class: 'sr-box', part: 'composer', onsubmit }, [
    files,
    part('div', 'sr-compose', [
      attach,
      part('div', { class: 'sr-grow', 'data-text': state.draft }, [textBox]),
      dictate,
      stop,
      send,
    ]),
  ]);
  const root = [
    replaceable(scope, 'composer', form, () => composerProps(scope, state)),
    files && part('p', 'sr-small', [limitsText]),
    state.isDropping && part('p', 'sr-drop', [part('b', {}, [text('attach')]), limitsText]),
  ];
  return { root, form, files, attach, textBox, dictate, stop, send };
}

function placeholderOf({ settings, wording }: ChatScope): string {
  return settings.placeholder ?? wording.text('placeholder');
}

function composerProps(scope: ChatScope, state: ChatState): PieceProps['composer'] {
  const { setDraft, send, stop, addFiles, removeFile, refs } = scope.view;
  return {
    draft: state.draft,
    placeholder: placeholderOf(scope),
    files: state.files,
    canSend: state.hasContent,
    isReplying: state.showsStop,
    setDraft,
    send,
    stop,
    addFiles,
    removeFile,
    dictation: state.dictation,
    toggleDictation: state.canDictate
      ? () => scope.view.toggleDictation(scope.wording.locale)
      : undefined,
    onKeyDown: (event) => handleKey('nativeEvent' in event ? event.nativeEvent : event, send),
    inputRef: refs.composer,
  };
}

function textBoxPart(scope: ChatScope, { draft, approvals, dictation }: ChatState): ViewPart {
  const { view, wording } = scope;
  const placeholder = placeholderOf(scope);
  const textBox = part('textarea', {
    rows: 1,
    dir: draft ? 'auto' : undefined,
    enterkeyhint: 'send',
    autocomplete: 'off',
    'aria-label': placeholder,
    'aria-description': approvals.length > 0 ? wording.text('approvalHint') : undefined,
    placeholder: dictation === 'listening' ? wording.text('listening') : placeholder,
    value: draft,
    oninput: (event: Event) => view.setDraft(valueOf(event)),
    onkeydown: (event: KeyboardEvent) => handleKey(event, view.send),
    onpaste: view.onPaste,
  });
  return { ...textBox, ref: view.refs.composer };
}

function attachParts({ view, wording }: ChatScope, title: string): ViewPart[] {
  function onclick({ target }: Event): void {
    const picker = (target as Element).closest('button')?.nextElementSibling;
    (picker as HTMLInputElement).click();
  }

  function onchange({ target }: Event): void {
    const picker = target as HTMLInputElement;
    // The file picker may have stayed open while the owner changed.
    if (picker.isConnected) view.addFiles(picker.files ?? []);
    // So that picking the same file again is a change.
    picker.value = '';
  }

  return [
    toolPart('attach', wording.text('attach'), { class: 'sr-round', title, onclick }),
    part('input', { type: 'file', multiple: true, hidden: true, onchange }),
  ];
}

function dictatePart({ view, wording }: ChatScope, { dictation }: ChatState): ViewPart {
  const label = wording.text(dictation === 'off' ? 'dictate' : 'stopDictating');
  return toolPart(dictation === 'finishing' ? 'spinner' : 'microphone', label, {
    class: classNames('sr-round', dictation === 'listening' && 'sr-listening'),
    part: 'dictate',
    onclick: () => view.toggleDictation(wording.locale),
  });
}

function stopPart(scope: ChatScope, { showsSend }: ChatState): ViewPart {
  return toolPart('stop', scope.wording.text('stop'), {
    class: classNames('sr-round', !showsSend && 'sr-primary'),
    onclick: onFirstClick(scope, scope.view.stop),
  });
}

function sendPart({ wording }: ChatScope, { isAuthenticating, hasContent }: ChatState): ViewPart {
  return toolPart(isAuthenticating ? 'spinner' : 'send', wording.text('send'), {
    type: 'submit',
    class: 'sr-round sr-primary',
    part: 'send',
    title: wording.text(isAuthenticating ? 'signingIn' : 'send'),
    'aria-disabled': !hasContent,
  });
}

/** The chat's notices, and below them the composer, or the consent prompt until the user agrees. */
export function footerPart(
  scope: ChatScope,
  state: ChatState,
  content: { composer: unknown; consent(markdown: string): unknown },
): ViewPart {
  const { view, settings, wording } = scope;
  const { banner, notice, hasConsented, approvals, canHandOff } = state;
  const { text } = wording;
  const isOverLimit = notice?.key === 'errorRateLimited' || notice?.key === 'errorTooLarge';
  const consent = !hasConsented && settings.consent;
  return part('div', classNames('sr-footer', consent && waitingClass(scope)), [
    banner &&
      part('div', { class: 'sr-notice', part: 'notice', role: 'status' }, [
        plainIcon(banner.text === 'offline' ? 'spinner' : 'alert'),
        part('span', {}, [text(banner.text)]),
        buttonPart(text(banner.button), { class: 'sr-plain', onclick: view.recover }),
      ]),
    notice &&
      part('div', { class: 'sr-notice sr-error', part: 'notice', role: 'alert' }, [
        plainIcon('alert'),
        part('span', {}, [describeNotice(notice, wording)]),
        canHandOff && isOverLimit && handOffPart(scope),
        toolPart('close', text('dismiss'), { onclick: view.dismissNotice }),
      ]),
    handledByPart(scope, state),
    approvals.length > 0 &&
      part('p', { class: 'sr-small', part: 'approval-hint' }, [text('approvalHint')]),
    consent ? slot(content.consent(consent), 'consent') : slot(content.composer, 'composer'),
    canHandOff && !isOverLimit && !state.hasHandOffRow && handOffPart(scope),
  ]);
}
