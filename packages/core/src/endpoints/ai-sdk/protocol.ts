import { mediaTypeOf } from '../media-type.js';
import { NO_RESULT, type EndpointProtocol, type EndpointQuestion } from '../protocol.js';
import { findCall, type UiMessage, type UiPart } from './messages.js';
import { AiSdkReader } from './reader.js';

/** A part as it is sent: a call has the user's answer, or else an end that a model accepts. */
function settle(part: UiPart, questions: readonly EndpointQuestion[]): UiPart | [] {
  const { state, approval } = part;
  if (state === 'input-streaming') return [];
  if (state === 'approval-requested') {
    const answer = questions.find(({ remoteId }) => remoteId === approval?.id)?.answer;
    return {
      ...part,
      state: answer ? 'approval-responded' : 'output-denied',
      approval: { ...approval, approved: answer?.decision === 'approved', reason: answer?.reason },
    };
  }
  if (state === 'approval-responded' && !approval?.approved) {
    return { ...part, state: 'output-denied' };
  }
  // An approved call that is left as it is would be run again.
  const isUnfinished = state === 'input-available' || state === 'approval-responded';
  return isUnfinished ? { ...part, state: 'output-error', errorText: NO_RESULT } : part;
}

/** The UI message stream of `ai` 6 and 7. A turn is one assistant's message, however many runs. */
export const aiSdkProtocol: EndpointProtocol<UiMessage> = {
  blocksOnQuestions: false,

  toMessage({ id, role, text, files = [], action }) {
    const parts = files.map(({ filename, content }): UiPart => {
      const mediaType = mediaTypeOf(filename);
      return { type: 'file', mediaType, filename, url: `data:${mediaType};base64,${content}` };
    });
    if (text) parts.push({ type: 'text', text });
    return { id, role, parts, metadata: action ? { action } : undefined };
  },

  toBody({ threadId, earlier, record, questions, tools, context, locale, isRetry, extra }) {
    const [own] = record.messages;
    const messages = [...earlier, ...record.messages].flatMap((message) => {
      const parts = message.parts.flatMap((part) => settle(part, message === own ? questions : []));
      return parts.length > 0 ? { ...message, parts } : [];
    });
    const described = tools.map(({ name, description, inputSchema }) => [
      name,
      { description, parameters: inputSchema },
    ]);
    return {
      context,
      locale,
      tools: tools.length > 0 ? (Object.fromEntries(described) as object) : undefined,
      ...extra,
      id: threadId,
      messages,
      trigger: isRetry && !own ? 'regenerate-message' : 'submit-message',
      messageId: own?.id,
    };
  },

  createReader({ record, questions }, output) {
    return new AiSdkReader(record, output, (part) => settle(part, questions));
  },

  addResult({ messages: [own] }, { id }, outcome) {
    Object.assign(
      findCall(own, id) ?? {},
      'error' in outcome
        ? { state: 'output-error', errorText: outcome.error }
        : { state: 'output-available', output: outcome.result },
    );
  },
};
