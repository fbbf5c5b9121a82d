import { on, once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { WebSocketWire } from './websocket-wire.js';
import { WritePacer } from './write-pacer.js';

async function openWire() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  onTestFinished(() => client.terminate());
  const messages = on(client, 'message');
  const [ws, request] = (await once(server, 'connection')) as [WebSocket, IncomingMessage];
  async function receive(count: number): Promise<unknown[]> {
    const received = [];
    while (received.length < count) {
      const [data, isBinary] = (await messages.next()).value as [Buffer, boolean];
      received.push(isBinary ? data : data.toString());
    }
    return received;
  }
  return { wire: new WebSocketWire(ws, request.socket, new WritePacer()), receive };
}

it('sends messages of every header size, and fragments between them, in order', async () => {
  const { wire, receive } = await openWire();
  // The first character takes two bytes.
  const texts = [2, 125, 126, 127, 65_535, 65_536].map((bytes) => 'é'.padEnd(bytes - 1, 'x'));
  for (const text of texts) {
    wire.send(text, true);
    wire.send('in ', false);
    wire.send('parts', true);
  }
  const expected = texts.flatMap((text) => [text, 'in parts']);
  expect(await receive(expected.length)).toEqual(expected);
});

/** Gives whether it is being held. */
function sendDelta(wire: WebSocketWire, text: string): boolean {
  wire.send(text, true);
  wire.gather();
  return wire.unreadBytes > 0;
}

it('holds only deltas that come in quick succession, and not for long', async () => {
  const { wire, receive } = await openWire();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  expect(['a', 'b', 'c'].map((text) => sendDelta(wire, text))).toEqual([false, true, true]);
  vi.advanceTimersByTime(16);
  expect(await receive(3)).toEqual(['a', 'b', 'c']);
  expect(sendDelta(wire, 'd')).toBe(true);
  vi.advanceTimersByTime(32);
  expect(sendDelta(wire, 'after a pause')).toBe(false);
  expect(sendDelta(wire, 'large'.repeat(500))).toBe(false);
});

it.each([
  ['flushed', (wire: WebSocketWire) => wire.flush()],
  ['closed', (wire: WebSocketWire) => wire.close(1000, '')],
  ['terminated', (wire: WebSocketWire) => wire.terminate()],
])('sends what it holds when it is %s', async (_how, end) => {
  const { wire, receive } = await openWire();
  sendDelta(wire, 'a');
  expect(sendDelta(wire, 'b')).toBe(true);
  end(wire);
  expect(wire.unreadBytes).toBe(0);
  expect(await receive(2)).toEqual(['a', 'b']);
});
