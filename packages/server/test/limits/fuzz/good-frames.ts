import { CAPABILITIES } from '@sunroom/core';
import { acme } from '../../support/gateway.js';
import { userMessage } from '../../support/peer.js';

/** One good frame of each kind. `$` makes an id belong to one run. */
export function goodFrames(token) {
  const about = { request_id: 'r', conversation_id: '$c' };
  const profile = {
    migrate_history: true,
    user_profile: { first_name: 'Ada', date_of_birth: '1990-01-02' },
    insurances: [{ partner_plan_id: 'ppo', member_id: 'm', group_id: 'g' }],
    dependents: [
      { first_name: 'A', last_name: 'B', date_of_birth: '2015-01-02', relationship_code: '19' },
    ],
  };
  const address = { connection: 'email', email: '$a@example.com', phone_number: '+14155550123' };
  const file = { type: 'input_file', filename: 'a.txt', file_data: 'YQ==' };
  const answer = {
    type: 'mcp_approval_response',
    approval_request_id: 'a',
    approve: true,
    reason: 'r',
  };
  const action = { artifact_id: 'a', name: 'n', data: { a: 1 } };
  const chat = { type: 'chat', conversation_id: '$c', items: [userMessage('note a, book b')] };
  return [
    {
      type: 'sdk.session.create',
      api_key: acme.publicKey,
      capabilities: CAPABILITIES,
      resume_token: 't',
      next_resume_token: 'n'.repeat(43),
      resume_code: true,
    },
    { type: 'auth.upgrade', token, ...profile },
    { type: 'auth.refresh', token },
    { type: 'passwordless.start', ...address, request_id: 'r' },
    { type: 'passwordless.verify', ...address, otp: '123456', ...profile },
    { type: 'conversation.create', ...about, name: 'Title' },
    { type: 'conversation.list', request_id: 'r', limit: 5, cursor: null },
    { type: 'conversation.load', ...about, limit: 5, before: null, turn_ids: ['m'] },
    { type: 'conversation.rename', ...about, title: 'Title' },
    { type: 'conversation.delete', ...about },
    { type: 'conversation.focus', ...about },
    { type: 'conversation.read', ...about, up_to: 1 },
    { type: 'conversation.unread', request_id: 'r', conversation_ids: ['$c'] },
    { type: 'conversation.handoff', ...about },
    { type: 'conversation.handback', ...about },
    { type: 'file.read', ...about, message_id: 'm', place: 0, offset: 0 },
    { type: 'message.feedback', ...about, message_id: 'm', feedback: true },
    { ...chat, message_id: 'm', title: 'Title', context: { page: 1 }, action },
    { ...chat, replaces: 'm', keep_files: [0] },
    { ...chat, items: [], regenerates: 'm' },
    { ...chat, items: [{ ...userMessage(''), content: [file] }] },
    {
      ...chat,
      items: [{ ...userMessage(''), content: [{ ...file, file_data: '', file_id: 'f' }] }],
    },
    { ...chat, items: [answer] },
    {
      type: 'response.cancel',
      conversation_id: '$c',
      turn_id: 'm',
      seen: { message_id: 'm', length: 2 },
    },
    { ...chat, page: { id: 'p', tools: ['open_page'] } },
    { type: 'tool.claim', ...about, page_id: 'p', client_id: 'i' },
    {
      type: 'tool.result',
      ...about,
      call_id: 'a',
      client_id: 'i',
      status: 'succeeded',
      output: '1',
    },
    { type: 'ping' },
  ];
}
