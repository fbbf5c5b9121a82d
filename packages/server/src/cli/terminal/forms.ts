import {
  activeConversation,
  artifactsOf,
  checkFormValues,
  FORM_SUBMIT,
  formCard,
  type Form,
  type FormField,
  type SunroomClient,
} from '@sunroom/core';
import { describeIssue } from '../../domain/conversations/forms.js';
import type { Question } from './questions.js';
import { safe } from './text.js';

const SKIP = '-';

/** How a field is asked for, and listed on its card. */
export function describeField({ kind, label, options, isRequired }: FormField): string {
  const numbered = options.map((option, index) => `${index + 1} ${option.label}`).join(', ');
  const how = {
    text: '',
    email: 'an email address',
    number: 'a number',
    integer: 'a whole number',
    date: 'YYYY-MM-DD',
    choice: numbered,
    choices: `any of ${numbered}`,
    checkbox: 'y/n',
  }[kind];
  const notes = [how, !isRequired && kind !== 'checkbox' && `${SKIP} skips it`].filter(Boolean);
  return notes.length > 0 ? `${label} (${notes.join('; ')})` : label;
}

/** What cannot be read stays as it was typed, for the form's own check to refuse. */
function readAnswer({ kind, options }: FormField, line: string): unknown {
  const optionOf = (typed: string): unknown => {
    const named = options.find(({ label }) => label.toLowerCase() === typed.toLowerCase());
    return (named ?? options[Number(typed) - 1])?.value ?? typed;
  };
  if (line === SKIP) return undefined;
  if (kind === 'choice') return optionOf(line);
  if (kind === 'choices') return line.split(/\s*,\s*|(?<=^[\d ,]+) +/).map(optionOf);
  if (kind === 'checkbox') return /^(y|yes|n|no)$/i.test(line) ? /^y/i.test(line) : line;
  return kind === 'number' || kind === 'integer' ? Number(line) : line;
}

/** Asks the newest reply's form, a field to a line. */
export class FormQuestions {
  /** The answers so far, by the form's id. Null once it has been declined. */
  private readonly answers = new Map<string, unknown[] | null>();

  constructor(private readonly client: SunroomClient) {}

  open(): Question | undefined {
    const found = this.findForm();
    const answers = found && this.answers.get(found.id);
    if (!found || answers === null) return undefined;
    const { id, form } = found;
    const decide = (to: unknown[] | null): Promise<unknown> =>
      Promise.resolve(this.answers.set(id, to));
    const askYesOrNo = (prompt: string, onYes: () => Promise<unknown>): Question => ({
      prompt: `${prompt} (y/n)`,
      answer: (line) =>
        /^y(es)?$/i.test(line) ? onYes() : /^no?$/i.test(line) ? decide(null) : undefined,
    });
    if (!answers) return askYesOrNo('Fill in the form?', () => decide([]));
    const field = form.fields[answers.length];
    if (!field) return askYesOrNo('Submit the form?', () => this.submit(id, form, answers));
    return {
      prompt: safe(describeField(field)),
      answer: (line) => {
        const value = readAnswer(field, line);
        const [issue] = checkFormValues({ fields: [field] }, { [field.name]: value });
        if (!issue) return decide([...answers, value]);
        const words =
          field.kind === 'checkbox' && issue.problem === 'type'
            ? 'must be y or n'
            : describeIssue(form, issue);
        return Promise.reject(new Error(`${field.label} ${words}.`));
      },
    };
  }

  private submit(
    artifactId: string,
    { title, fields }: Form,
    answers: unknown[],
  ): Promise<unknown> {
    const data = Object.fromEntries(fields.map(({ name }, index) => [name, answers[index]]));
    return this.client.sendAction({
      artifactId,
      name: FORM_SUBMIT,
      data,
      label: `Submitted: ${title ?? 'Form'}`,
    });
  }

  private findForm(): { id: string; form: Form } | undefined {
    const messages = activeConversation(this.client.getSnapshot())?.messages ?? [];
    const newest = messages.slice(messages.findLastIndex(({ role }) => role === 'user') + 1);
    const card = newest
      .flatMap(artifactsOf)
      .findLast(({ itemType, status }) => itemType === 'form' && status === 'complete');
    const read = card && formCard.check(card.content);
    return card && read?.ok ? { id: card.id, form: read.content } : undefined;
  }
}
