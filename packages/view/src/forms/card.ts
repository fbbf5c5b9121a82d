import { FORM_SUBMIT, type ArtifactPart } from '@sunroom/core';
import type { CardContext } from '../cards/custom.js';
import type { ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';
import { formNode } from './host.js';

interface Outline {
  title?: unknown;
  properties?: unknown;
  schema?: { title?: unknown } | null;
}

/** Its name. Undefined for content with no schema, which is an app's own use of the type `form`. */
export function formTitle(content: unknown, { text }: Wording): string | undefined {
  const { title, schema, properties } = Object(content) as Outline;
  if (!schema && !properties) return undefined;
  const given = title ?? schema?.title;
  return (typeof given === 'string' && given) || text('form');
}

/** Without a context it cannot be submitted. */
export function formCardNode(
  artifact: ArtifactPart,
  title: string,
  wording: Wording,
  context?: CardContext,
): ViewElement {
  const action = context?.action;
  const label = wording.text('formMessage', { name: title });
  const error = action?.error;
  return formNode({
    owner: artifact,
    content: artifact.content,
    wording,
    sent: action
      ? {
          values: action.data,
          hasFailed: !!error,
          reason: error?.code === 'invalid_argument' ? error.message : undefined,
        }
      : undefined,
    submit: context && ((data) => context.sendAction({ name: FORM_SUBMIT, data, label })),
  });
}
