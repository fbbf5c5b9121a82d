import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { CAPABILITIES, decodeServerFrame } from '@sunroom/core';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { acme } from './gateway.js';

export const userMessage = (text: string) => ({
  type: 'message',
  role: 'user',
  content: [{ type: 'input_text', text }],
});

const TURN_ENDS = ['response.completed', 'response.failed', 'response.cancelled'];

/** A client that speaks in frames. It checks each one that it gets against the protocol. */
export class Peer {
  readonly frames = [];
  /** Resolves to the close code. */
  readonly closed: Promise<number>;
  /** The `resume` of `sdk.session.created`. */
  resume;
  private readonly taken = new Set();
  private pieces = '';

  constructor(readonly ws: WebSocket) {
    ws.on('message', (data) => this.receive(String(data)));
    this.closed = new Promise((resolve) => ws.on('close', resolve));
    ws.on('close', () => ws.emit('news'));
  }

  private receive(json: string) {
    expect(decodeServerFrame(json).status, json).toBe('ok');
    const frame = JSON.parse(json);
    if (frame.type === 'piece') {
      const joined = this.pieces + frame.data;
      this.pieces = frame.last ? '' : joined;
      if (frame.last) this.receive(joined);
      return;
    }
    this.frames.push(frame);
    this.ws.emit('news');
  }

  send(frame: object) {
    this.ws.send(JSON.stringify(frame));
  }

  /** The first frame of one of these types, and with these fields, that no call has had yet. */
  async next(types: string | string[], fields = {}) {
    for (;;) {
      const frame = this.frames.find(
        (frame) =>
          !this.taken.has(frame) &&
          [types].flat().includes(frame.type) &&
          Object.entries(fields).every(([key, value]) => frame[key] === value),
      );
      if (frame) {
        this.taken.add(frame);
        return frame;
      }
      if (this.ws.readyState === WebSocket.CLOSED) {
        throw new Error(`Closed before ${types}, after: ${JSON.stringify(this.frames.slice(-5))}`);
      }
      await once(this.ws, 'news');
    }
  }

  /** Resolves to the answer, or to the `error`. */
  request(type: string, fields = {}) {
    const request_id = randomUUID();
    this.send({ type, request_id, ...fields });
    const answers = ['conversation.created', 'conversation.listed', 'conversation.messages'];
    return this.next([...answers, 'tool.calls', 'file.data', 'request.done', 'error'], {
      request_id,
    });
  }

  load(conversation_id: string, fields = {}) {
    return this.request('conversation.load', { conversation_id, ...fields });
  }

  /** The stored texts of a conversation. */
  async transcript(conversationId: string) {
    return (await this.load(conversationId, { limit: 200 })).messages.map(({ text }) => text);
  }

  /** Sends a message, and returns its id. */
  say(conversation_id: string, text: string, fields = {}) {
    const frame = {
      conversation_id,
      message_id: randomUUID(),
      items: [userMessage(text)],
      ...fields,
    };
    this.send({ type: 'chat', ...frame });
    return frame.message_id;
  }

  /** The frame that ends a turn, or refuses its message, and the text that streamed. */
  async end(turnId: string) {
    const receipt = await this.next(['chat.ack', 'error'], { message_id: turnId });
    return receipt.type === 'error' ? receipt : this.watch(turnId);
  }

  /** The same for a turn that another socket started. */
  async watch(turnId: string) {
    return { ...(await this.next(TURN_ENDS, { turn_id: turnId })), text: this.streamed(turnId) };
  }

  ask(conversationId: string, text: string, fields = {}) {
    return this.end(this.say(conversationId, text, fields));
  }

  streamed(turnId: string) {
    return this.all('response.output_text.delta')
      .filter((frame) => frame.turn_id === turnId)
      .map((frame) => frame.delta)
      .join('');
  }

  all(type: string) {
    return this.frames.filter((frame) => frame.type === type);
  }

  async nextApproval() {
    for (;;) {
      const { item } = await this.next('response.output_item.done');
      if (item.type === 'mcp_approval_request') return item;
    }
  }

  /** Answers an approval, and resolves to the `chat.ack` or the `error`. */
  answer(conversation_id: string, approvalId: string, approve: boolean, fields = {}) {
    const item = { type: 'mcp_approval_response', approval_request_id: approvalId, approve };
    const message_id = this.say(conversation_id, '', { items: [item], ...fields });
    return this.next(['chat.ack', 'error'], { message_id });
  }

  async signInByCode(gateway, email: string, fields = {}) {
    this.send({ type: 'passwordless.start', connection: 'email', email });
    await this.next('passwordless.otp_sent');
    const otp = gateway.codes.findLast(({ to }) => to === email).code;
    this.send({ type: 'passwordless.verify', connection: 'email', email, otp, ...fields });
    return this.next(['auth.upgraded', 'passwordless.verify_failed']);
  }

  signInByToken(token: string, fields = {}) {
    this.send({ type: 'auth.upgrade', token, ...fields });
    return this.next(['auth.upgraded', 'auth.upgrade_failed']);
  }

  /** Resolves once the gateway has handled every frame so far, and its answers have arrived. */
  async settle() {
    await this.request('conversation.list');
  }

  async cut() {
    this.ws.terminate();
    await this.closed;
  }
}

/** A socket with no session yet. It closes when the test ends. */
export async function openSocket(
  { url }: { url: string },
  partner = acme.identifier,
  options = {},
) {
  const peer = new Peer(new WebSocket(`${url}/ws?partner_identifier=${partner}`, options));
  onTestFinished(() => peer.ws.terminate());
  await peer.next('session.started');
  return peer;
}

/** A socket with a session: by default a new one, with every extension. */
export async function connect(
  gateway: { url: string },
  { partner = acme, capabilities = [...CAPABILITIES], token = undefined, fields = {} } = {},
) {
  const peer = await openSocket(gateway, partner.identifier);
  peer.send({
    type: 'sdk.session.create',
    api_key: partner.publicKey,
    capabilities,
    resume_token: token,
    ...fields,
  });
  peer.resume = (await peer.next('sdk.session.created')).resume;
  return peer;
}
