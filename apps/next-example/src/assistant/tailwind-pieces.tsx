import type { ChatComponentProps as Props, ChatComponents } from '@sunroom/react';
import type { ComponentProps, ReactElement } from 'react';

// Every piece of the chat, drawn anew. Scrolling, editing and announcements stay the chat's own.

const BUTTON =
  'cursor-pointer rounded-md border-0 px-3 py-1.5 font-sans text-sm font-medium disabled:cursor-default disabled:opacity-50';

export function Button({
  isPrimary,
  ...props
}: ComponentProps<'button'> & { isPrimary?: boolean }): ReactElement {
  const colours = isPrimary
    ? 'bg-violet-700 text-white hover:bg-violet-800'
    : 'bg-violet-100 text-violet-900 hover:bg-violet-200';
  return <button type="button" className={`${BUTTON} ${colours}`} {...props} />;
}

/** `children` is the message as the chat would draw it: markdown, cards, steps and sources. */
function Message({ message, children }: Props<'Message'>): ReactElement {
  return message.role === 'user' ? (
    <div className="max-w-4/5 rounded-lg bg-violet-700 px-4 py-2 whitespace-pre-wrap text-white">
      {message.text}
    </div>
  ) : (
    <div className="rounded-lg border-l-4 border-violet-300 bg-stone-100 px-4 py-3">{children}</div>
  );
}

const DOTS = {
  running: 'bg-violet-500 motion-safe:animate-pulse',
  succeeded: 'bg-emerald-600',
  failed: 'bg-red-600',
  unknown: 'bg-amber-500',
};

function Step({ step, title, outcome }: Props<'Step'>): ReactElement {
  return (
    <div className="flex items-center gap-2 text-sm text-stone-600">
      <span className={`size-2 shrink-0 rounded-full ${DOTS[step.status]}`} />
      {title}: {outcome}
    </div>
  );
}

function Reasoning({ text, label }: Props<'Reasoning'>): ReactElement {
  return (
    <details className="text-sm text-stone-600">
      <summary className="cursor-pointer py-0.5">{label}</summary>
      <span className="whitespace-pre-wrap italic">{text}</span>
    </details>
  );
}

function Source({ source: { number, title }, href }: Props<'Source'>): ReactElement {
  return (
    <a
      href={href}
      target="_blank"
      rel="noreferrer"
      className="block rounded-md bg-white px-2 py-1 text-sm text-violet-900 no-underline"
    >
      {number}. {title}
    </a>
  );
}

function Approval({
  approval,
  title,
  isAnswering,
  approve,
  deny,
}: Props<'Approval'>): ReactElement {
  return (
    <div
      role="group"
      aria-label={title}
      className="grid gap-2 rounded-lg bg-amber-50 p-4 ring ring-amber-300"
    >
      <b className="font-semibold">{title}?</b>
      {approval.fields?.map(({ label, value }) => (
        <span key={label}>
          {label}: {value}
        </span>
      ))}
      {approval.mayHaveRun && (
        <span className="text-red-700">This may have been done already.</span>
      )}
      <div className="flex gap-2">
        <Button isPrimary disabled={isAnswering} onClick={() => approve()}>
          Yes, do it
        </Button>
        <Button disabled={isAnswering} onClick={deny}>
          No
        </Button>
      </div>
    </div>
  );
}

function ApprovalRecord({ title, outcome }: Props<'ApprovalRecord'>): ReactElement {
  return (
    <div className="rounded-md bg-white px-3 py-2 text-sm">
      <b className="font-semibold">{title}.</b> {outcome}.
    </div>
  );
}

export function Suggestions({
  suggestions,
  send,
}: Omit<Props<'Suggestions'>, 'children'>): ReactElement {
  return (
    <div className="flex flex-wrap gap-2">
      {suggestions.map((text) => (
        <Button key={text} onClick={() => send(text)}>
          {text}
        </Button>
      ))}
    </div>
  );
}

function Actions({ status, isCopied, copy, edit, retry }: Props<'Actions'>): ReactElement {
  const commands = [
    [isCopied ? 'Copied' : 'Copy', copy],
    ['Edit', edit],
    ['Try again', retry],
  ] as const;
  return (
    <div className="flex items-center gap-3 px-1 text-xs text-stone-600">
      {status}
      {commands.map(
        ([label, command], index) =>
          command && (
            <button
              key={index}
              type="button"
              onClick={command}
              className="min-h-7 cursor-pointer border-0 bg-transparent p-0 font-sans text-xs text-stone-600 hover:underline"
            >
              {label}
            </button>
          ),
      )}
    </div>
  );
}

function Composer(props: Props<'Composer'>): ReactElement {
  const { draft, setDraft, placeholder, canSend, send, isReplying, stop } = props;
  return (
    <div className="flex items-end gap-2 rounded-lg bg-stone-100 p-2 ring-violet-700 has-[textarea:focus]:ring-2">
      <textarea
        ref={props.inputRef}
        rows={1}
        aria-label={placeholder}
        placeholder={placeholder}
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={props.onKeyDown}
        className="field-sizing-content max-h-40 flex-1 resize-none border-0 bg-transparent px-2 py-1 font-sans text-base outline-none placeholder:text-stone-600"
      />
      {isReplying && <Button onClick={stop}>Stop</Button>}
      <Button isPrimary disabled={!canSend} onClick={send}>
        Send
      </Button>
    </div>
  );
}

export const components: ChatComponents = {
  Message,
  Step,
  Reasoning,
  Source,
  Approval,
  ApprovalRecord,
  Suggestions,
  Actions,
  Composer,
};
