import { parseOr } from '../fields.js';
import { NO_RESULT } from '../protocol.js';

export interface AgUiCall {
  [field: string]: unknown;
  id: string;
  function: { name: string; arguments: string };
}

/** Fields that are not named here go back as they came. */
export interface AgUiMessage {
  [field: string]: unknown;
  id: string;
  role: string;
  content?: unknown;
  toolCalls?: AgUiCall[];
  toolCallId?: string;
}

export function callsOf(messages: readonly AgUiMessage[]): AgUiCall[] {
  return messages.flatMap(({ toolCalls }) => toolCalls ?? []);
}

export function argumentsOf(call: AgUiCall): unknown {
  const json = call.function.arguments;
  return parseOr(json || '{}', json);
}

/** Arguments that were cut off are not JSON, and would fail every later request. */
function withWholeArguments(call: AgUiCall): AgUiCall {
  const isWhole = parseOr(call.function.arguments, undefined) !== undefined;
  return isWhole ? call : { ...call, function: { ...call.function, arguments: '{}' } };
}

/**
 * The messages as they are sent. Activities stay behind, and each call is followed by one result,
 * as models demand. Only the calls in `resumed` may lack one: the run is about to settle them.
 */
export function toHistory(
  messages: readonly AgUiMessage[],
  resumed: readonly unknown[],
): AgUiMessage[] {
  const newestById = new Map<unknown, AgUiCall>();
  const results = new Map<AgUiCall | undefined, AgUiMessage>();
  for (const message of messages) {
    for (const call of message.toolCalls ?? []) newestById.set(call.id, call);
    if (message.role === 'tool') results.set(newestById.get(message.toolCallId), message);
  }
  const missingResult = ({ id }: AgUiCall): AgUiMessage | [] =>
    resumed.includes(id)
      ? []
      : { id: `${id}:result`, role: 'tool', toolCallId: id, content: NO_RESULT, error: NO_RESULT };

  return messages.flatMap((message) => {
    const { role, toolCalls } = message;
    if (role === 'tool' || role === 'activity') return [];
    if (!toolCalls) return message;
    return [
      { ...message, toolCalls: toolCalls.map(withWholeArguments) },
      ...toolCalls.flatMap((call) => results.get(call) ?? missingResult(call)),
    ];
  });
}
