import type { FormValues } from '@sunroom/core';
import type { Wording } from '../wording/wording.js';

export interface FormProps {
  /** The same object for as long as what was typed should be kept: an artifact or an approval. */
  readonly owner: object;
  /** As a `form` card has it. */
  readonly content: unknown;
  readonly wording: Wording;
  /** It has no title and no button: what is around it has them. */
  readonly isBare?: boolean;
  /** What has been sent. Unless that `hasFailed`, it is shown in place of the fields. */
  readonly sent?: {
    readonly values: unknown;
    readonly hasFailed: boolean;
    readonly reason?: string;
  };
  /** Gets only values that fit, and none if the schema is not one that a form can ask. */
  readonly submit?: (values: FormValues | undefined) => void;
}
