import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { CAPABILITIES } from '@sunroom/core';
import { onTestFinished } from 'vitest';
import { acme } from './gateway.js';

export const isReceive = ({ url }) => url.endsWith('/receive');
export const isOpening = ({ url }) => url.includes('/sdk/socket?');

/** A client's `fetch` that keeps each request, with its response. */
export function recordedFetch(send = fetch) {
  const requests = [];
  async function recorded(url, init) {
    const request = { url, ...init };
    requests.push(request);
    return (request.response = await send(url, init));
  }
  return { requests, fetch: recorded };
}

/** A hospital's proxy. `rules` may be changed while it runs. */
export async function startWebProxy(
  rules: { target: string; upgrades: 'pass' | 'refuse' | 'swallow'; buffers?: boolean },
  onUpgrade = () => {},
) {
  const seen = { upgrades: 0 };
  const sockets = new Set();
  const server = createServer((request, response) => {
    const { method, headers } = request;
    const onward = forward(rules.target + request.url, { method, headers, agent: false });
    onward.on('error', () => response.destroy());
    onward.on('response', async (answer) => {
      const body = rules.buffers ? await buffer(answer).catch(() => '') : undefined;
      response.writeHead(answer.statusCode, answer.headers);
      if (body) response.end(body);
      else answer.on('error', () => response.destroy()).pipe(response);
    });
    response.on('close', () => onward.destroy());
    request.pipe(onward);
  });
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  server.on('upgrade', (request, socket) => {
    seen.upgrades++;
    const rule = rules.upgrades;
    onUpgrade();
    if (rule === 'refuse') socket.end('HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n');
    if (rule !== 'pass') return;
    const onward = connect(new URL(rules.target).port, '127.0.0.1');
    const headers = Object.entries(request.headers).map((header) => header.join(': '));
    onward.write([`GET ${request.url} HTTP/1.1`, ...headers, '', ''].join('\r\n'));
    onward.on('error', () => socket.destroy());
    socket.on('close', () => onward.destroy());
    socket.pipe(onward).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => sockets.forEach((socket) => socket.destroy());
  onTestFinished(() => {
    server.close();
    cut();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, rules, seen, cut };
}

const parseEvents = (text) =>
  [...text.matchAll(/(?:event: (\w+)\n)?data: (.*)\n\n/g)].map(([, name, data]) =>
    name ? { name, data } : JSON.parse(data),
  );

/** A socket over HTTP whose every request the test makes by hand, to the node of its choice. */
export class HandSocket {
  events = [];
  sentBytes = 0;

  static async open(node, { headers = {}, withSession = true } = {}) {
    const socket = Object.assign(new HandSocket(), { node, headers });
    const url = `${node.url}/sdk/socket?partner_identifier=${acme.identifier}`;
    socket.events = parseEvents(await (await fetch(url, { method: 'POST', headers })).text());
    socket.credential = socket.events[0].data;
    onTestFinished(() => socket.close().catch(() => {}));
    if (!withSession) return socket;
    const capabilities = [...CAPABILITIES];
    await socket.send({ type: 'sdk.session.create', api_key: acme.publicKey, capabilities });
    await socket.until(({ type }) => type?.startsWith('sdk.session.create'));
    return socket;
  }

  post(route, offset, { node = this.node, body = undefined, headers = {} } = {}) {
    return fetch(`${node.url}/sdk/socket/${route}`, {
      method: 'POST',
      body,
      headers: {
        'content-type': 'application/octet-stream',
        'x-sunroom-socket': this.credential,
        'x-sunroom-offset': String(offset),
        ...this.headers,
        ...headers,
      },
    });
  }

  async sendBytes(body, node = this.node) {
    const response = await this.post('send', this.sentBytes, { body, node });
    if (response.ok) this.sentBytes = (await response.json()).received;
    return response.status;
  }

  send(frame, node = this.node) {
    return this.sendBytes(`${JSON.stringify(frame)}\n`, node);
  }

  /** The events of one long poll. Only `keep` makes the next go on from them. */
  async poll({ node = this.node, keep = true } = {}) {
    const headers = { 'x-sunroom-hold': '1' };
    const response = await this.post('receive', this.events.length, { node, headers });
    if (!response.ok) throw new Error(`The poll was refused with ${response.status}.`);
    const events = parseEvents(await response.text());
    if (keep) this.events.push(...events);
    return events;
  }

  async until(matches, node = this.node) {
    while (!this.events.some(matches)) await this.poll({ node });
    return this.events.find(matches);
  }

  close() {
    return this.post('send', this.sentBytes, { headers: { 'x-sunroom-close': '1' } });
  }
}
