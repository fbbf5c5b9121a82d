import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ClientFrame, ClientFrameOf, ServerFrame } from '@sunroom/core';
import { WebSocketServer } from 'ws';
import { answer, GREETING, replyTo, type Work } from './script.js';

export interface Script {
  earlier: number;
  reply(): AsyncIterable<string | Work>;
}

async function streamReply(
  chat: ClientFrameOf<'chat'>,
  deltas: AsyncIterable<string | Work>,
  send: (frame: ServerFrame) => void,
): Promise<void> {
  const reply = replyTo(chat);
  reply.opening.forEach(send);
  let text = '';
  for await (const delta of deltas) {
    if (typeof delta === 'string') {
      send(reply.delta(delta, text.length));
      text += delta;
    } else {
      send(reply.work(delta));
    }
  }
  reply.closing(text).forEach(send);
}

/** A bare `ws` server that sends a gateway's frames, and checks and stores nothing. Gives its URL. */
export async function serveScript(server: Server, script: Script): Promise<string> {
  new WebSocketServer({ server }).on('connection', (socket) => {
    const send = (frame: ServerFrame): void => socket.send(JSON.stringify(frame));
    send(GREETING);
    socket.on('message', (data: Buffer) => {
      const frame = JSON.parse(data.toString()) as ClientFrame;
      if (frame.type === 'chat') return void streamReply(frame, script.reply(), send);
      const answered = answer(frame, script.earlier);
      if (answered) send(answered);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Yields a delta every `intervalMs`, as a model does. */
export async function* paced<Delta>(
  deltas: readonly Delta[],
  intervalMs: number,
): AsyncGenerator<Delta> {
  const start = performance.now();
  for (const [index, delta] of deltas.entries()) {
    const earlyMs = start + index * intervalMs - performance.now();
    if (earlyMs > 0) await new Promise((resolve) => setTimeout(resolve, earlyMs));
    yield delta;
  }
}
