import { isErrorCode, SunroomError } from '../errors.js';
import { isRecord } from '../json.js';
import { callback, checkOptions, object, type Rule } from '../option-rules.js';
import { handled } from '../promises.js';
import type { ChatTransport } from '../transport/transport.js';
import type { AgUiOptions, EndpointOptions } from './options.js';
import type { Sender } from './sender.js';

const rules = {
  url: ['the address of the endpoint', (value) => typeof value === 'string' && value !== ''],
  headers: ['an object or a function', (value) => isRecord(value) || typeof value === 'function'],
  fetch: callback,
  cards: ['a list or a map of names', (value) => typeof value === 'object'],
  body: object,
} satisfies Record<string, Rule>;

/** The script-tag bundle's parts each have their own copy of the class. */
function asOwnError(thrown: unknown): unknown {
  if (thrown instanceof SunroomError || !isRecord(thrown) || !isErrorCode(thrown.code))
    return thrown;
  return new SunroomError(thrown.code, String(thrown.message), thrown);
}

/** A protocol's mapping is fetched in the background, so a page need not wait for it to draw. */
function endpointTransport(
  options: AgUiOptions,
  load: () => Promise<{ send: Sender }>,
): ChatTransport {
  checkOptions(options, rules, ['url']);
  let loading = handled(load());
  return {
    async send(request, emit) {
      const { send } = await (loading = loading.catch(load)).catch((cause: unknown) => {
        const message = "The transport's code could not be fetched.";
        throw new SunroomError('connection_lost', message, { cause });
      });
      try {
        await send(options, request, emit);
      } catch (thrown) {
        const error = asOwnError(thrown);
        if (!(error instanceof SunroomError) || error.code !== 'interrupted') throw error;
        emit({ type: 'turn-end', status: 'interrupted', error });
      }
    },
  };
}

/**
 * A transport for a route that answers with the UI message stream of `ai` 6 or 7. Throws
 * `invalid_option` at once for a wrong option.
 *
 * @example
 * const client = createChatClient({ transport: aiSdkTransport({ url: '/api/chat' }) });
 */
export function aiSdkTransport(options: EndpointOptions): ChatTransport {
  return endpointTransport(options, () => import('./ai-sdk/ai-sdk-sender.js'));
}

/**
 * A transport for an AG-UI 1.0 endpoint that answers with server-sent events. Throws
 * `invalid_option` at once for a wrong option.
 *
 * @example
 * const client = createChatClient({ transport: agUiTransport({ url: '/api/agent' }) });
 */
export function agUiTransport(options: AgUiOptions): ChatTransport {
  return endpointTransport(options, () => import('./ag-ui/ag-ui-sender.js'));
}
