import type { ApiErrorType, ConversationMessage } from '@sunroom/admin';
import { isHiddenMessage, SunroomError, type ErrorCode, type WireMessage } from '@sunroom/core';
import { z } from 'zod';
import { nameFeedback } from '../../../domain/conversations/feedback.js';
import { ApiError } from '../../api/api-error.js';
import { timestamp } from '../../api/fields.js';
import { pageOf, pageQuery } from '../../api/paging.js';
import { defineRoute, readerOf, type Route } from '../../api/route.js';
import {
  handBackSchema,
  handOffSchema,
  listSchema,
  noteSchema,
  postSchema,
  takeSchema,
  typingSchema,
} from '../../staff/inputs.js';
import type { Staff } from '../../staff/service.js';

const one = '/conversations/:conversationId';
const params = z.object({ conversationId: z.string() });
const messageParams = params.extend({ messageId: z.string() });
const reading = { method: 'GET', scope: 'conversations:read' } as const;
// These answer with ids at most, since an idempotency key would keep more beyond an erasure.
const writing = { method: 'POST', scope: 'conversations:write' } as const;

const member = z.object({ id: z.string(), name: z.string() }).nullable();

const conversation = z
  .object({
    conversationId: z.string(),
    userId: z.string().nullable(),
    title: z.string().nullable(),
    handledBy: z.enum(['agent', 'waiting', 'staff']),
    queue: z.string().nullable(),
    reason: z.string().nullable(),
    staff: member,
    waitingSince: timestamp.nullable(),
    unreadCount: z.int(),
    createdAt: timestamp,
    updatedAt: timestamp,
  })
  .meta({ id: 'Conversation' });

const message = z
  .object({
    messageId: z.string(),
    role: z.enum(['user', 'assistant', 'system']),
    text: z.string(),
    status: z.enum(['streaming', 'complete', 'interrupted', 'cancelled', 'failed']),
    author: z.object({ name: z.string() }).optional(),
    notice: z.enum(['waiting', 'joined', 'nobody-came', 'agent-back']).optional(),
    files: z.array(z.object({ filename: z.string() })),
    action: z.object({ name: z.string(), data: z.unknown().optional() }).optional(),
    isRead: z.boolean().optional(),
    feedback: z.enum(['positive', 'negative']).optional(),
    createdAt: timestamp,
  })
  .meta({ id: 'ConversationMessage' });

const note = z
  .object({
    noteId: z.string(),
    type: z.enum(['note', 'handOff']),
    text: z.string().nullable(),
    staff: member,
    afterMessageId: z.string().nullable(),
    createdAt: timestamp,
  })
  .meta({ id: 'StaffNote' });

const errorTypes: Partial<Record<ErrorCode, ApiErrorType>> = {
  not_found: 'not_found',
  conflict: 'conflict',
  invalid_argument: 'invalid_request',
  limit_exceeded: 'invalid_request',
};

export function conversationRoutes(staff: Staff): Route[] {
  return [...readRoutes(staff), ...writeRoutes(staff)].map((route) => ({
    ...route,
    handler: (request) =>
      route.handler(request).catch((cause: unknown) => {
        if (!(cause instanceof SunroomError)) throw cause;
        const errorType = errorTypes[cause.code];
        throw errorType ? new ApiError(errorType, cause.message, { cause }) : cause;
      }),
  }));
}

function readRoutes({ read }: Staff): Route[] {
  return [
    defineRoute({
      ...reading,
      path: '/conversations',
      operationId: 'listConversations',
      summary: 'List conversations, newest first, or those that wait, longest first',
      query: listSchema,
      response: pageOf('conversations', conversation),
      handler: (request) => read.list(readerOf(request), request.query),
    }),
    defineRoute({
      ...reading,
      path: one,
      params,
      operationId: 'getConversation',
      summary: 'Read who has a conversation',
      response: conversation,
      handler: (request) => read.conversation(readerOf(request), request.params.conversationId),
    }),
    defineRoute({
      ...reading,
      path: `${one}/messages`,
      params,
      operationId: 'listMessages',
      summary: "List a conversation's messages, newest first",
      query: pageQuery,
      response: pageOf('messages', message),
      async handler(request) {
        const { pageSize: limit, pageToken } = request.query;
        const { conversationId } = request.params;
        const wanted = { limit, before: pageToken || undefined };
        const page = await read.transcript(readerOf(request), conversationId, wanted);
        const shown = page.messages.filter(
          ({ role, text }) => role !== 'user' || !isHiddenMessage(text),
        );
        return {
          messages: shown.map((wire) => toMessage(wire, page.read)).reverse(),
          nextPageToken: page.has_more ? page.messages[0]?.id : undefined,
        };
      },
    }),
    defineRoute({
      ...reading,
      path: `${one}/messages/:messageId`,
      params: messageParams,
      operationId: 'getMessage',
      summary: 'Read one message',
      response: message,
      async handler(request) {
        const { conversationId, messageId } = request.params;
        const found = await read.message(readerOf(request), conversationId, messageId);
        return toMessage(found.message, found.read);
      },
    }),
    defineRoute({
      ...reading,
      path: `${one}/messages/:messageId/files/:place`,
      params: messageParams.extend({ place: z.coerce.number().int().min(0) }),
      operationId: 'getMessageFile',
      summary: "Read one of a message's files, as base64",
      response: z.object({ filename: z.string(), content: z.string() }),
      handler(request) {
        const { conversationId, messageId, place } = request.params;
        return read.file(readerOf(request), conversationId, messageId, place);
      },
    }),
    defineRoute({
      ...reading,
      path: `${one}/notes`,
      params,
      operationId: 'listNotes',
      summary: "List staff's notes and the reasons for hand-offs, oldest first",
      response: z.object({ notes: z.array(note) }),
      handler: async (request) => ({
        notes: await read.notes(readerOf(request), request.params.conversationId),
      }),
    }),
  ];
}

function writeRoutes({ act }: Staff): Route[] {
  return [
    defineRoute({
      ...writing,
      path: '/messages',
      operationId: 'postMessage',
      summary: 'Post a message to a conversation, or start one for a user',
      body: postSchema,
      response: z.object({ conversationId: z.string(), messageId: z.string() }),
      status: 201,
      handler: (request) => act.post(readerOf(request), withKey(request)),
    }),
    defineRoute({
      ...writing,
      path: `${one}/take`,
      params,
      operationId: 'takeConversation',
      summary: 'Give a conversation to a member of staff',
      body: takeSchema,
      handler: (request) =>
        act.take(readerOf(request), request.params.conversationId, request.body),
    }),
    defineRoute({
      ...writing,
      path: `${one}/hand-off`,
      params,
      operationId: 'handOffConversation',
      summary: 'Put a conversation in a queue, or pass it on to another',
      body: handOffSchema,
      handler: (request) =>
        act.handOff(readerOf(request), request.params.conversationId, request.body),
    }),
    defineRoute({
      ...writing,
      path: `${one}/hand-back`,
      params,
      operationId: 'handBackConversation',
      summary: 'Give a conversation back to the agent',
      body: handBackSchema,
      handler: (request) =>
        act.handBack(readerOf(request), request.params.conversationId, request.body),
    }),
    defineRoute({
      ...writing,
      path: `${one}/typing`,
      params,
      operationId: 'showTyping',
      summary: 'Show the user, for six seconds, that staff are typing',
      body: typingSchema,
      handler: (request) =>
        act.typing(readerOf(request), request.params.conversationId, request.body),
    }),
    defineRoute({
      ...writing,
      path: `${one}/notes`,
      params,
      operationId: 'addNote',
      summary: 'Leave a note that the user never receives',
      body: noteSchema,
      response: z.object({ noteId: z.string() }),
      status: 201,
      handler: (request) =>
        act.note(readerOf(request), request.params.conversationId, withKey(request)),
    }),
  ];
}

/** The header's key is stored with the message too, in case the node dies before it has answered. */
function withKey<Body extends { idempotencyKey?: string | undefined }>(request: {
  body: Body;
  idempotencyKey: string | undefined;
}): Body {
  return { ...request.body, idempotencyKey: request.body.idempotencyKey ?? request.idempotencyKey };
}

function toMessage(wire: WireMessage, read: number): ConversationMessage {
  return message.parse({
    messageId: wire.id,
    role: wire.role,
    text: wire.text,
    status: wire.status ?? 'complete',
    author: wire.author ?? undefined,
    notice: wire.notice?.type,
    files: wire.content ?? [],
    action: wire.action ?? undefined,
    isRead: wire.post_number ? wire.post_number <= read : undefined,
    feedback: nameFeedback(wire.feedback),
    createdAt: wire.created_at,
  });
}
