import type { Message } from '../types.js';

export function createMessage(fields: Pick<Message, 'id' | 'role'> & Partial<Message>): Message {
  const text = fields.text ?? '';
  const parts: Message['parts'] = text ? [{ type: 'text', text }] : [];
  return {
    text,
    parts,
    content: parts,
    sources: [],
    status: 'sent',
    isStreaming: false,
    createdAt: new Date().toISOString(),
    outputItems: [],
    feedback: null,
    ...fields,
  };
}
