import { randomId } from '../../ids.js';
import { recordOf, textOf } from '../fields.js';
import type { EndpointQuestion } from '../protocol.js';
import { argumentsOf, type AgUiCall } from './messages.js';

type Schema = Record<string, unknown>;

/** The card's buttons give the decision, so what the schema asks beyond that is the form. */
function formOf(schema: Schema, isConsent: boolean): Pick<EndpointQuestion, 'payload' | 'schema'> {
  const { type, properties, required } = schema;
  if (type === 'boolean') return { payload: 'boolean' };
  if (!properties && (type ? type !== 'object' : !isConsent)) {
    const value = { type: 'string', ...schema };
    // A `$ref` counts from the top.
    const { $defs, definitions } = schema;
    const form = { type: 'object', properties: { value }, required: ['value'], $defs, definitions };
    return { payload: 'value', schema: form };
  }
  const { approved, editedArgs: _edits, reason, ...fields } = recordOf(properties);
  if (properties && !approved) return { payload: 'form', schema };
  const needed: unknown[] = Array.isArray(required) ? required : [];
  if (needed.includes('reason')) fields.reason = reason;
  const names = Object.keys(fields);
  const form = {
    ...schema,
    properties: fields,
    required: names.filter((name) => needed.includes(name)),
  };
  return { payload: 'approved', schema: names.length > 0 ? form : undefined };
}

/** TanStack AI hands over a call of its client's tool as an interrupt. */
const CLIENT_TOOL_REASON = 'tanstack:client_tool_execution';

export function toQuestion(
  interrupt: Schema,
  call: AgUiCall | undefined,
  runId: string,
): EndpointQuestion {
  const { reason, responseSchema = reason === 'confirmation' && { type: 'boolean' } } = interrupt;
  return {
    id: randomId(),
    remoteId: textOf(interrupt.id),
    callId: call?.id,
    runId,
    isForResult: reason === CLIENT_TOOL_REASON,
    name: call?.function.name ?? (textOf(reason) || 'confirmation'),
    title: textOf(interrupt.message),
    arguments: call && argumentsOf(call),
    expiresAt: textOf(interrupt.expiresAt),
    ...formOf(recordOf(responseSchema), reason !== 'input_required'),
  };
}

export function toResumeEntry(question: EndpointQuestion): object {
  const { remoteId, isForResult, payload = 'approved', answer } = question;
  const { decision = 'abandoned', reason, values } = answer ?? {};
  const approved = decision === 'approved';
  const form = recordOf(values);
  // A form has no way to say no.
  const payloads = {
    approved: { reason, ...form, approved },
    boolean: approved,
    form: approved ? form : undefined,
    value: approved ? form.value : undefined,
  };
  const given = decision === 'abandoned' ? undefined : isForResult ? values : payloads[payload];
  return given == null
    ? { interruptId: remoteId, status: 'cancelled' }
    : { interruptId: remoteId, status: 'resolved', payload: given };
}
