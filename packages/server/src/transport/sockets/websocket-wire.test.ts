import { on, once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { WebSocketWire } from './websocket-wire.js';

it('sends messages of every header size, and fragments between them, in order', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  onTestFinished(() => client.terminate());
  const messages = on(client, 'message') as AsyncIterableIterator<[Buffer, boolean]>;
  const [ws, request] = (await once(server, 'connection')) as [WebSocket, IncomingMessage];
  const wire = new WebSocketWire(ws, request.socket);

  // The first character takes two bytes.
  const texts = [2, 125, 126, 127, 65_535, 65_536].map((bytes) => 'é'.padEnd(bytes - 1, 'x'));
  for (const text of texts) {
    wire.send(text, true);
    wire.send('in ', false);
    wire.send('parts', true);
  }
  const expected = texts.flatMap((text) => [text, 'in parts']);
  const received = [];
  for await (const [data, isBinary] of messages) {
    if (received.push(isBinary ? data : data.toString()) === expected.length) break;
  }
  expect(received).toEqual(expected);
});
