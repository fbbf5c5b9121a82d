import { runInNewContext } from 'node:vm';
import {
  artifactsOf,
  checkFormValues,
  FORM_SUBMIT,
  formCard,
  messageIdOfArtifact,
  parseMessage,
  SunroomError,
  type Form,
  type FormField,
  type FormIssue,
  type FormValues,
} from '@sunroom/core';
import type { TurnAction } from '../../contracts/agent.js';
import type { Db } from '../../contracts/database.js';
import { notFound } from './access.js';
import type { ReplyTexts } from './reply-texts.js';

/** A schema's `pattern` can take for ever on a text that was made for it. */
const PATTERN_TIMEOUT_MS = 250;
const MAX_QUOTED_CHARACTERS = 100;

const kindWords: Record<FormField['kind'], string> = {
  text: 'text',
  email: 'an email address',
  number: 'a number',
  integer: 'a whole number',
  date: 'a date, as YYYY-MM-DD',
  choice: 'one of its options',
  choices: 'a list of its options, each once',
  checkbox: 'true or false',
};

/** Never quotes the value, since errors are logged. */
export function describeIssue({ fields }: Form, { field: name, problem }: FormIssue): string {
  const field = fields.find((each) => each.name === name);
  if (!field || problem === 'unknown') return 'is not in the form';
  const unit =
    { text: ' characters', email: ' characters', choices: ' options' }[field.kind as string] ?? '';
  return {
    required: 'is required',
    type: `must be ${kindWords[field.kind]}`,
    min: `must be at least ${field.min}${unit}`,
    max: `must be at most ${field.max}${unit}`,
    above: `must be more than ${field.above}`,
    below: `must be less than ${field.below}`,
    step: `must be a multiple of ${field.step}`,
    pattern: 'is not in the form that is asked for',
  }[problem];
}

function findIssues(form: Form, values: FormValues): FormIssue[] {
  const check = (): FormIssue[] => checkFormValues(form, values);
  if (!form.fields.some(({ pattern }) => pattern)) return check();
  try {
    return runInNewContext('check()', { check }, { timeout: PATTERN_TIMEOUT_MS }) as FormIssue[];
  } catch (cause) {
    const message = "The form's values took too long to check against its patterns.";
    throw new SunroomError('invalid_argument', message, { cause });
  }
}

/** An action with a form's name or with data may carry a form's values. */
const maySubmit = ({ name, data }: TurnAction): boolean =>
  name === FORM_SUBMIT || data !== undefined;

/** Throws unless values that are sent to a form fit it. `text` is that of the reply with the card. */
export function checkFormAction(action: TurnAction, text: string | undefined): void {
  if (!maySubmit(action)) return;
  const cards = artifactsOf({
    id: messageIdOfArtifact(action.artifactId),
    parts: parseMessage(text ?? ''),
  });
  const card = cards.find(({ id }) => id === action.artifactId);
  const read =
    card?.itemType === 'form' && card.status === 'complete' && formCard.check(card.content);
  if (!read || !read.ok) {
    // So an agent can trust the values of any action with that name.
    if (action.name === FORM_SUBMIT) throw notFound('form');
    return;
  }
  refuseUnlessFits(read.content, action.data);
}

/** Throws `invalid_argument`, with the name of the first field that is wrong. */
export function refuseUnlessFits(form: Form, data: unknown): void {
  if (typeof data !== 'object' || data === null || Array.isArray(data))
    throw new SunroomError('invalid_argument', "A form's data must be an object of its values.");
  const [issue] = findIssues(form, data as FormValues);
  if (!issue) return;
  const name = JSON.stringify(issue.field.slice(0, MAX_QUOTED_CHARACTERS));
  throw new SunroomError('invalid_argument', `The field ${name} ${describeIssue(form, issue)}.`);
}

/** The same, against the card as it is stored. The client's copy of the schema counts for nothing. */
export async function checkStoredForm(
  tx: Db,
  texts: Pick<ReplyTexts, 'readSoFar'>,
  conversationKey: string,
  action: TurnAction,
): Promise<void> {
  if (!maySubmit(action)) return;
  const id = messageIdOfArtifact(action.artifactId);
  // The id is free text from the client, and Postgres refuses some characters.
  const reply = /^[\w.:-]+$/.test(id)
    ? await tx
        .selectFrom('messages')
        .select(['text', 'status'])
        .where('conversation_key', '=', conversationKey)
        .where('id', '=', id)
        .where('role', '=', 'assistant')
        .executeTakeFirst()
    : undefined;
  checkFormAction(
    action,
    reply?.status === 'streaming' ? await texts.readSoFar(tx, id) : reply?.text,
  );
}
