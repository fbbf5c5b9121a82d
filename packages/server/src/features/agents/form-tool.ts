import { formCard } from '@sunroom/core';
import { z } from 'zod';
import { defineTool, ToolError, type Tool } from '../../contracts/agent.js';

// A flat list, since providers' strict modes cannot take a JSON Schema as an argument.
const field = z.object({
  name: z
    .string()
    .regex(/^[a-zA-Z]\w*$/)
    .describe('The key of its value, such as date_of_birth'),
  label: z.string().describe("What the user reads, in the user's language"),
  kind: z.enum(['text', 'long_text', 'email', 'number', 'date', 'choice', 'choices', 'checkbox']),
  options: z.array(z.string()).nullish().describe('For choice and choices'),
  required: z.boolean().describe('A required checkbox must be ticked'),
});

const inputSchema = z.object({ title: z.string(), fields: z.array(field) });

function toProperty({ label: title, kind, options, required }: z.output<typeof field>): object {
  const schemas = {
    text: { type: 'string', maxLength: 200 },
    long_text: { type: 'string', maxLength: 2000 },
    email: { type: 'string', format: 'email' },
    number: { type: 'number' },
    date: { type: 'string', format: 'date' },
    choice: { enum: options ?? [] },
    choices: { type: 'array', items: { enum: options ?? [] } },
    checkbox: { type: 'boolean', ...(required && { const: true }) },
  };
  return { title, ...schemas[kind] };
}

/** Lets a model make up a form. Add it to `tools`, under a name such as `show_form`. */
export const formTool: Tool<z.output<typeof inputSchema>> = defineTool({
  description:
    "Shows a form, to ask the user several things at once. End your reply after it: the answers come in the user's next message.",
  inputSchema,
  idempotent: true,
  title: ({ title }) => title,
  execute({ title, fields }, turn) {
    const properties = Object.fromEntries(fields.map((each) => [each.name, toProperty(each)]));
    if (Object.keys(properties).length < fields.length)
      throw new ToolError('invalid_arguments', 'Two fields have the same name.');
    const required = fields.filter((each) => each.required).map(({ name }) => name);
    const content = { title, schema: { type: 'object', properties, required } };
    const checked = formCard.check(content);
    if (!checked.ok) throw new ToolError('invalid_arguments', checked.issues[0]?.message ?? '');
    return turn.saveArtifact('form', content);
  },
});
