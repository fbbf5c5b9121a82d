import type { FileAttachment, PlainMessage, TurnRecord } from '@sunroom/core';
import type { Turn, TurnFile, TurnMessage } from '../../contracts/agent.js';
import { assistantText, postedText, userText } from '../agents/exchanges.js';
import type { RemoteMemory } from './memory.js';

/** Earlier files go with every request, the newest first, until they come to this. */
const EARLIER_FILE_BYTES = 10 * 1024 * 1024;

function toAttachment({ filename, content }: TurnFile): FileAttachment {
  return { filename, content };
}

async function earlierFiles(turn: Turn): Promise<Map<string, FileAttachment[]>> {
  const byMessage = new Map<string, FileAttachment[]>();
  let bytes = 0;
  for (const { id, filenames } of turn.messages.toReversed()) {
    if (filenames.length === 0) continue;
    for (const { size = 0 } of await turn.readFiles(id, { onDemand: true })) bytes += size;
    if (bytes > EARLIER_FILE_BYTES) break;
    byMessage.set(id, (await turn.readFiles(id)).map(toAttachment));
  }
  return byMessage;
}

/** Files that do not go along are named in the text. */
function toUserMessage(
  message: Omit<TurnMessage, 'role'>,
  files: FileAttachment[] | undefined,
): PlainMessage {
  const { id, text, action, filenames } = message;
  const words = userText({ ...message, filenames: files ? [] : filenames });
  return { id, role: 'user', text: text || !files ? words : '', files, action };
}

/**
 * The conversation for the endpoint. A turn of its own is its record, with its calls and their
 * results. What another agent or a person wrote is plain text.
 */
export async function historyOf(
  turn: Turn,
  { askedId, earlier }: RemoteMemory,
): Promise<(PlainMessage | TurnRecord)[]> {
  const files = await earlierFiles(turn);
  const history: (PlainMessage | TurnRecord)[] = [];
  let record: TurnRecord | undefined;
  for (const message of turn.messages) {
    const { id, role, text } = message;
    if (role === 'user') {
      record = earlier.get(id);
      history.push(toUserMessage(message, files.get(id)), ...(record ? [record] : []));
    } else if (!record || message.author) {
      const words = message.author ? postedText(message) : assistantText(text);
      if (words) history.push({ id, role, text: words });
    }
  }
  const asked = { id: askedId, text: turn.text, action: turn.action, filenames: [] };
  return [...history, toUserMessage(asked, turn.files.map(toAttachment))];
}
