import * as z from 'zod/mini';
import { isRecord } from '../json.js';
import { defineArtifact } from './define.js';

const MAX_FIELDS = 50;
const MAX_OPTIONS = 300;

export interface FormOption {
  readonly value: string | number;
  readonly label: string;
}

export interface FormField {
  readonly name: string;
  readonly kind:
    'text' | 'email' | 'number' | 'integer' | 'date' | 'choice' | 'choices' | 'checkbox';
  readonly label: string;
  readonly hint?: string;
  /** A checkbox is required if it must be ticked. */
  readonly isRequired: boolean;
  readonly initial?: unknown;
  readonly options: readonly FormOption[];
  /** Bounds a text's length, a number, a date, or how many are chosen. */
  readonly min?: number | string;
  readonly max?: number | string;
  readonly above?: number;
  readonly below?: number;
  readonly step?: number;
  readonly pattern?: RegExp;
}

/** What a `form` card's JSON Schema asks for. */
export interface Form {
  readonly title?: string;
  readonly description?: string;
  readonly submitLabel?: string;
  readonly fields: readonly FormField[];
}

const text = z.optional(z.string());
const number = z.optional(z.number());
const optionValue = z.union([z.string(), z.number()]);
const titledOptions = z.optional(z.array(z.object({ const: optionValue, title: text })));
// A rule that was silently left out would let through values that the schema forbids.
const unsupported = Object.fromEntries(
  ['$ref', 'allOf', 'not', 'if', 'dependentRequired', 'dependentSchemas', 'dependencies'].map(
    (keyword) => [keyword, z.optional(z.never())],
  ),
);

const choices = {
  enum: z.optional(z.array(z.nullable(optionValue))),
  enumNames: z.optional(z.array(z.string())),
  oneOf: titledOptions,
  anyOf: titledOptions,
};

const property = z.object({
  ...unsupported,
  ...choices,
  type: text,
  title: text,
  description: text,
  default: z.optional(z.unknown()),
  const: z.optional(z.union([z.literal(true), optionValue])),
  format: text,
  pattern: text,
  minLength: number,
  maxLength: number,
  minimum: number,
  maximum: number,
  exclusiveMinimum: number,
  exclusiveMaximum: number,
  multipleOf: z.optional(z.number().check(z.positive())),
  formatMinimum: text,
  formatMaximum: text,
  items: z.optional(z.object({ ...unsupported, ...choices })),
  minItems: number,
  maxItems: number,
});
type Property = z.output<typeof property>;

const formSchema = z.object({
  ...unsupported,
  oneOf: z.optional(z.never()),
  anyOf: z.optional(z.never()),
  title: text,
  description: text,
  properties: z.record(z.string(), property),
  required: z.optional(z.array(z.string())),
});

const formContent = z.object({
  title: text,
  description: text,
  submit_label: text,
  schema: z.pipe(z.transform(withPlainProperties), formSchema),
});

/** Schema libraries write an optional field as one that may be null. A form leaves it out instead. */
function withoutNull(given: unknown): unknown {
  if (!isRecord(given)) return given;
  const { anyOf, ...rest } = given;
  const onlyOther = (list: unknown, isNull: (each: unknown) => boolean): unknown => {
    const others =
      Array.isArray(list) && list.length === 2 ? list.filter((one) => !isNull(one)) : [];
    return others.length === 1 ? others[0] : undefined;
  };
  const inner = onlyOther(anyOf, (each) => isRecord(each) && each.type === 'null');
  if (isRecord(inner)) return { ...inner, ...rest };
  return { ...given, type: onlyOther(given.type, (each) => each === 'null') ?? given.type };
}

/** Pydantic writes each enum as a `$ref`. The title there names a class, and is no field's label. */
function withoutRef(given: unknown, schema: Record<string, unknown>): unknown {
  if (!isRecord(given) || typeof given.$ref !== 'string') return given;
  const { $ref, ...rest } = given;
  const [, group = '', name = ''] = /^#\/(\$defs|definitions)\/(.+)/.exec($ref) ?? [];
  const definitions = schema[group];
  const target = isRecord(definitions) && definitions[name];
  return isRecord(target) ? { ...target, title: undefined, ...rest } : given;
}

function withPlainProperties(schema: unknown): unknown {
  if (!isRecord(schema) || !isRecord(schema.properties)) return schema;
  const properties = Object.entries(schema.properties).map(([name, given]) => {
    const plain = withoutRef(withoutNull(given), schema);
    return [name, isRecord(plain) ? { ...plain, items: withoutRef(plain.items, schema) } : plain];
  });
  return { ...schema, properties: Object.fromEntries(properties) as unknown };
}

function optionsOf(given: Pick<Property, keyof typeof choices | 'const'> = {}): FormOption[] {
  const titled = given.oneOf ?? given.anyOf;
  if (titled)
    return titled.map(({ const: value, title }) => ({ value, label: title ?? `${value}` }));
  const values =
    given.enum ?? (given.const === undefined || given.const === true ? [] : [given.const]);
  return values.flatMap((value, index) =>
    value === null ? [] : { value, label: given.enumNames?.[index] ?? `${value}` },
  );
}

function kindOf({ type, format }: Property, options: FormOption[]): FormField['kind'] | undefined {
  if (options.length > 0) return type === 'array' ? 'choices' : 'choice';
  if (type === 'string') return format === 'date' || format === 'email' ? format : 'text';
  if (type === 'boolean') return 'checkbox';
  return type === 'number' || type === 'integer' ? type : undefined;
}

/** `first_name` and `firstName` both give "First name". */
function labelOf(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[_-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

function readPattern(name: string, source: string): RegExp {
  // JSON Schema means Unicode, under which escapes as common as `\-` are errors.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {
      continue;
    }
  }
  throw new Error(`The pattern of "${name}" is not a regular expression.`);
}

function readField(name: string, given: Property, isListed: boolean): FormField {
  const options = optionsOf(given.type === 'array' ? given.items : given);
  const kind = kindOf(given, options);
  if (!kind) throw new Error(`"${name}" is not a text, number, date, choice, choices or checkbox.`);
  if (options.length > MAX_OPTIONS) throw new Error(`"${name}" has over ${MAX_OPTIONS} options.`);
  const isDate = kind === 'date';
  return {
    name,
    kind,
    options,
    label: given.title || labelOf(name),
    hint: given.description,
    isRequired: kind === 'checkbox' ? given.const === true : isListed,
    initial: given.default,
    min: isDate ? given.formatMinimum : (given.minimum ?? given.minItems ?? given.minLength),
    max: isDate ? given.formatMaximum : (given.maximum ?? given.maxItems ?? given.maxLength),
    above: given.exclusiveMinimum,
    below: given.exclusiveMaximum,
    step: given.multipleOf,
    pattern: given.pattern ? readPattern(name, given.pattern) : undefined,
  };
}

function readForm(content: unknown): Form {
  const isBareSchema = isRecord(content) && !content.schema && content.properties;
  const parsed = formContent.safeParse(isBareSchema ? { schema: content } : content);
  if (!parsed.success) {
    const path = parsed.error.issues[0]?.path.join('.') || 'schema';
    throw new Error(`"${path}" is missing, or is not something that a form can ask.`);
  }
  const { schema, submit_label: submitLabel } = parsed.data;
  const { title = schema.title, description = schema.description } = parsed.data;
  const properties = Object.entries(schema.properties);
  if (properties.length === 0 || properties.length > MAX_FIELDS)
    throw new Error(`A form has from 1 to ${MAX_FIELDS} fields.`);
  const fields = properties.map(([name, given]) =>
    readField(name, given, schema.required?.includes(name) ?? false),
  );
  return { title, description, submitLabel, fields };
}

/** The built-in card `{ schema, title?, description?, submit_label? }`, or the bare JSON Schema. */
export const formCard = defineArtifact(
  'form',
  z.transform((content: unknown, { issues }): Form => {
    try {
      return readForm(content);
    } catch (error) {
      issues.push({ code: 'custom', input: content, message: (error as Error).message });
      return z.NEVER;
    }
  }),
);
