import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** The name and the text in a `Parse` message for a statement that the gateway prepares. */
const PARSE = /([\da-f]{12}_\d+\0)([^\0]{20,})\0/g;

/**
 * A proxy on loopback that counts what a client sends to Postgres. A round trip starts whenever
 * the client speaks on a connection on which the server spoke last.
 *
 * @param {string} databaseUrl
 */
export async function countRoundTrips(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port), noDelay: true };
  /** @type {{ text: string }[]} */
  const trips = [];
  /** @type {Set<import('node:net').Socket>} */
  const sockets = new Set();
  /** @type {Map<string, string>} */
  const prepared = new Map();

  /** @param {string} text */
  function withStatements(text) {
    for (const [, name, statement] of text.matchAll(PARSE)) prepared.set(name, statement);
    const used = [...prepared].filter(([name]) => text.includes(name));
    return [text, ...used.map(([, statement]) => statement)].join('\n');
  }

  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect(target);
    /** @type {{ text: string } | undefined} */
    let current;
    client.on('data', (chunk) => {
      if (!current) trips.push((current = { text: '' }));
      current.text += chunk.toString('latin1');
    });
    server.on('data', () => (current = undefined));
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.port = String(/** @type {import('node:net').AddressInfo} */ (proxy.address()).port);

  return {
    url: url.href,
    /** The bytes of each round trip since the last call, as text, and its prepared statements. */
    take: () => trips.splice(0).map(({ text }) => withStatements(text)),
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(proxy.close(), 'close');
    },
  };
}
