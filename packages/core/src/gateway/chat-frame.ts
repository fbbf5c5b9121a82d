import type { ClientFrameOf } from '../protocol/client-frames.js';
import type { ConversationState } from '../transport/host.js';
import type { ChatInput, ChatRequest } from '../transport/transport.js';
import type { Link } from './connection/link.js';

type ChatFrame = ClientFrameOf<'chat'>;
/** For each of a message's files, the id of its upload, if it has one. */
type FileIds = readonly (string | null)[];

function fieldsOf(
  input: ChatInput,
  fileIds: FileIds,
): Pick<ChatFrame, 'items' | 'replaces' | 'regenerates'> {
  if (input.type === 'regenerate') return { items: [], regenerates: input.messageId };
  if (input.type === 'approval') {
    const { approvalId: approval_request_id, approve, reason = null, values } = input;
    const answer = {
      approval_request_id,
      approve,
      reason,
      ...(values !== undefined && { values }),
    };
    return { items: [{ type: 'mcp_approval_response', ...answer }] };
  }
  const { text, files, replaces } = input;
  const content = [
    ...(text ? [{ type: 'input_text', text } as const] : []),
    ...files.map(({ filename, content }, index) => {
      const file_id = fileIds[index] ?? null;
      const file_data = file_id ? '' : content;
      return { type: 'input_file', filename, file_data, file_id, file_url: null } as const;
    }),
  ];
  return { items: [{ type: 'message', role: 'user', content }], replaces };
}

/** The frame for a request, without the fields that this link's server does not know. */
export function chatFrame(
  link: Link,
  { id, title }: ConversationState,
  { turnId: messageId, input, context, locale }: ChatRequest,
  fileIds: FileIds = [],
): ChatFrame {
  const pressed = input.type === 'message' ? input.action : undefined;
  const action = pressed && {
    artifact_id: pressed.artifactId,
    name: pressed.name,
    data: pressed.data,
  };
  return {
    type: 'chat',
    conversation_id: id,
    ...fieldsOf(input, fileIds),
    ...(input.type === 'message' &&
      input.keepFiles?.length && { keep_files: [...input.keepFiles] }),
    ...((link.supports('ack') || link.supports('turns')) && { message_id: messageId }),
    ...(link.supports('history') && title && { title }),
    ...(link.supports('content') && locale && { locale }),
    ...(link.supports('context') && input.type !== 'approval' && { context, action }),
  };
}
