// Chat Completions, as OpenAI, Gemini and Ollama each speak it.
import { refuseTools } from '../tool-rules.js';
import {
  hasRepeats,
  INVALID_PROMPT,
  isFunctionName,
  isObject,
  parsed,
  pieces,
  sign,
  wholeCharacters,
  writtenArguments,
} from './rules.js';

const chunk = (delta, finish_reason = null) => ({
  id: 'c1',
  choices: [{ index: 0, delta, finish_reason }],
});
const textChunks = (text) => pieces(text).map((content) => chunk({ content }));
const FINISH = { stop: 'stop', calls: 'tool_calls', length: 'length', filter: 'content_filter' };

const callsOf = (messages) => messages.flatMap(({ tool_calls = [] }) => tool_calls);
const partsOf = ({ messages }) =>
  messages.flatMap(({ content }) => (Array.isArray(content) ? content : []));
const toolsAs =
  (manner) =>
  ({ tools = [] }) =>
    refuseTools(
      manner,
      tools.map((tool) => tool.function),
    );
const imagesOnly = (types, complaint) => (body) =>
  partsOf(body).some(
    ({ image_url }) => image_url && !types.includes(/^data:image\/(\w+);/.exec(image_url.url)?.[1]),
  ) && complaint;
const objectArguments =
  (complaint) =>
  ({ messages }) =>
    callsOf(messages).some((call) => !isObject(parsed(call.function.arguments))) && complaint;

/** Each call has one result, straight after it, and no result is without its call. */
const pairedCalls =
  (complaint) =>
  ({ messages }) => {
    let open = [];
    for (const { role, tool_calls = [], tool_call_id } of messages) {
      if (role === 'tool' ? !open.includes(tool_call_id) : open.length > 0) return complaint;
      open = role === 'tool' ? open.filter((id) => id !== tool_call_id) : tool_calls.map(idOf);
    }
    return open.length > 0 && complaint;
  };
const idOf = ({ id }) => id;

const chatCompletions = {
  results: ({ messages }) =>
    messages.filter(({ role }) => role === 'tool').map(({ content }) => content),
};

export const chat = {
  ...chatCompletions,
  filtered: INVALID_PROMPT,
  rules: [
    wholeCharacters,
    toolsAs('openai'),
    // github.com/GoogleChromeLabs/webmcp-tools/issues/417
    ({ model, tools, reasoning_effort }) =>
      /^gpt-(5\.[6-9]|[6-9])/.test(model) &&
      tools?.length > 0 &&
      reasoning_effort !== 'none' &&
      `Function tools with reasoning_effort are not supported for ${model} in /v1/chat/completions.`,
    // github.com/microsoft/autogen/issues/6377
    ({ messages }) =>
      callsOf(messages).some(({ id }) => id.length > 40) && 'tool_calls[].id: string too long.',
    // github.com/openai/openai-openapi, openapi.yaml: the assistant's and the tool's messages
    pairedCalls("A message with 'tool_calls' must be followed by a tool message for each."),
    ({ messages }) =>
      messages.some(({ content, tool_calls }) => content == null && !tool_calls?.length) &&
      "Invalid value for 'content': expected a string, got null.",
    ({ messages }) =>
      callsOf(messages).some((call) => !isFunctionName(call.function.name)) &&
      'tool_calls[].function.name does not match the pattern.',
    ({ tools, tool_choice }) =>
      tool_choice && !tools?.length && "'tool_choice' is only allowed with 'tools'.",
  ],

  /** The name comes first, and the arguments after it in many pieces. */
  events({ text, calls, ending }, body, newId) {
    const callChunks = calls.flatMap(([name, args], index) =>
      [
        { index, id: `call_${newId()}`, type: 'function', function: { name, arguments: '' } },
        ...pieces(writtenArguments(args)).map((part) => ({ index, function: { arguments: part } })),
      ].map((call) => chunk({ tool_calls: [call] })),
    );
    // Only on request, in a last chunk that has no choices.
    const usage = { prompt_tokens: 11, completion_tokens: 5, total_tokens: 16 };
    const counts = body.stream_options?.include_usage ? [{ ...chunk({}), choices: [], usage }] : [];
    const end = ending ? [chunk({}, FINISH[ending]), ...counts, '[DONE]'] : [];
    return [...textChunks(text), ...callChunks, ...end];
  },
};

const wholeCall = ([name, args]) => ({
  type: 'function',
  function: { name, arguments: writtenArguments(args) },
});

/** Tied to how many steps came before it in the turn, so that it cannot serve for another. */
const thoughtSignature = (stepsBefore) => sign('thought', stepsBefore);
const stepsOfTurn = ({ messages }) =>
  messages
    .slice(messages.findLastIndex(({ role }) => role === 'user'))
    .filter(({ tool_calls }) => tool_calls);

export const gemini = {
  ...chatCompletions,
  rules: [
    wholeCharacters,
    toolsAs('gemini'),
    // ai.google.dev/gemini-api/docs/thought-signatures: the first call of each step of this turn
    (body) =>
      stepsOfTurn(body).some(
        ({ tool_calls: [first] }, step) =>
          ![thoughtSignature(step), 'skip_thought_signature_validator'].includes(
            first.extra_content?.google?.thought_signature,
          ),
      ) && 'Function call is missing a thought_signature in functionCall parts.',
    // github.com/microsoft/vscode/issues/299295
    pairedCalls('The number of function response parts must equal that of function call parts.'),
    // github.com/google-gemini/gemini-cli/issues/26486
    ({ messages }) =>
      messages.some(
        ({ tool_calls }, at) => tool_calls && !['user', 'tool'].includes(messages[at - 1]?.role),
      ) && 'A function call turn must come immediately after a user or function response turn.',
    // github.com/smallmain/vscode-unify-chat-provider/issues/48
    ({ messages }) =>
      callsOf(messages).some((call) => !call.function.name) && 'Name cannot be empty.',
    // discuss.ai.google.dev/t/50746: a result finds its function's name by the call's id
    ({ messages }) =>
      messages.some(({ tool_calls = [] }) => hasRepeats(['', ...tool_calls.map(idOf)])) &&
      'function_response.name: Name cannot be empty.',
    // Google's JSON mapping refuses a field that it does not know, in the words that users report.
    (body) => 'store' in body && 'Invalid JSON payload received. Unknown name "store".',
    // ai.google.dev/api/caching: a FunctionCall's args are an object
    objectArguments('Request contains an invalid argument.'),
    // ai.google.dev/gemini-api/docs/image-understanding
    imagesOnly(['png', 'jpeg', 'webp', 'heic', 'heif'], 'Unsupported MIME type.'),
  ],

  /**
   * A call comes whole, with no index and an empty id (discuss.ai.google.dev/t/50746), and the
   * stream then ends with "stop" (github.com/googleapis/python-genai/issues/2868).
   */
  events({ text, calls, ending }, body) {
    const google = { thought_signature: thoughtSignature(stepsOfTurn(body).length) };
    const callChunks = calls.map((call, index) => {
      const signed = index === 0 && { extra_content: { google } };
      return chunk({ tool_calls: [{ id: '', ...wholeCall(call), ...signed }] });
    });
    const end = ending ? [chunk({}, ending === 'calls' ? 'stop' : FINISH[ending]), '[DONE]'] : [];
    return [...textChunks(text), ...callChunks, ...end];
  },
};

export const ollama = {
  ...chatCompletions,
  // github.com/ollama/ollama, openai/openai.go
  rules: [
    toolsAs('ollama'),
    objectArguments('invalid tool call arguments'),
    imagesOnly(['png', 'jpeg', 'jpg', 'webp'], 'invalid image input'),
    (body) =>
      partsOf(body).some(({ type }) => !['text', 'image_url'].includes(type)) &&
      'invalid message format',
  ],

  /** A model whose template does not take its reasoning apart. Calls come whole. */
  events({ text, calls, ending }, _body, newId) {
    const tool_calls = calls.map((call, index) => ({
      index,
      id: `call_${newId()}`,
      ...wholeCall(call),
    }));
    return [
      ...textChunks(`<think>\nPrivate reasoning.\n</think>\n\n${text}`),
      ...(calls.length > 0 ? [chunk({ tool_calls })] : []),
      ...(ending ? [chunk({}, FINISH[ending]), '[DONE]'] : []),
    ];
  },
};
