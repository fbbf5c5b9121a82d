import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { expect, onTestFinished } from 'vitest';
import { activeConversation, createChatClient } from '../../src/index.js';

/** Serves a route on loopback until the test ends. `route` gets the body, and gives a `Response`. */
export async function serve(route) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const body = JSON.parse(Buffer.concat(await incoming.toArray()).toString());
    const request = { body, headers: incoming.headers, isClosed: false };
    requests.push(request);
    outgoing.on('close', () => (request.isClosed = true));
    try {
      const response = await route(structuredClone(body), request);
      outgoing.writeHead(response.status, Object.fromEntries(response.headers));
      Readable.fromWeb(response.body).pipe(outgoing);
    } catch (error) {
      console.error(error);
      outgoing.writeHead(500).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}/agent`, requests };
}

/** A response that sends these pieces, and then ends, breaks, or stays open. */
export function streamOf(pieces, ending = 'close') {
  const left = [...pieces];
  const body = new ReadableStream({
    pull(controller) {
      if (left.length > 0) controller.enqueue(Buffer.from(left.shift()));
      else if (ending === 'close') controller.close();
      else if (ending === 'break') controller.error(new TypeError('terminated'));
    },
  });
  return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
}

export function chat(transport, options = {}) {
  const client = createChatClient({ transport, ...options });
  onTestFinished(() => client.destroy());
  const conversation = () => activeConversation(client.getSnapshot());
  const rested = () =>
    expect
      .poll(() => !conversation().isReplying || conversation().pendingApprovals.length > 0, {
        interval: 1,
      })
      .toBe(true);
  return {
    client,
    conversation,
    rested,
    last: () => conversation().messages.at(-1),
    /** Resolves when the turn has ended, or asks for something. */
    async say(text, sendOptions = {}) {
      await client.sendMessage(text, sendOptions).catch(() => undefined);
      await rested();
    },
    async answer(approve, reason, values) {
      const { id, pendingApprovals } = conversation();
      await client.sendMcpApproval(id, pendingApprovals[0].id, approve, reason, values);
      await rested();
    },
    /** The replies' content of one type. */
    shown: (type) =>
      conversation()
        .messages.filter(({ role }) => role === 'assistant')
        .flatMap(({ content }) => content)
        .filter((part) => part.type === type),
  };
}
