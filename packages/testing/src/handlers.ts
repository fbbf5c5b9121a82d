import { http, HttpResponse, ws, type RequestHandler, type WebSocketHandler } from 'msw';
import type { TestServer } from './server/server.js';

/** msw handlers that put a test server at its `url`, for both HTTP and WebSocket. */
export function sunroomHandlers(server: TestServer): (RequestHandler | WebSocketHandler)[] {
  const socketUrl = `${server.url.replace(/^http/, 'ws')}/ws`;
  const sockets = ws.link(socketUrl).addEventListener('connection', ({ client }) => {
    const wire = server.accept({ send: (data) => client.send(data), close: () => client.close() });
    client.addEventListener('message', ({ data }) =>
      wire.send(typeof data === 'string' ? data : ''),
    );
    client.addEventListener('close', () => wire.close());
  });

  const calls = ['/sdk/config', '/oauth/token', '/sdk/signout', '/sdk/files', '/sdk/socket'].map(
    (path) =>
      http.all(server.url + path, async ({ request }) => {
        const { headers, signal } = request;
        const body =
          path === '/sdk/files'
            ? new Uint8Array(await request.arrayBuffer())
            : await request.text();
        const init = { body, headers, signal };
        return server.fetch(request.url, init).catch(() => HttpResponse.error());
      }),
  );
  return [sockets, ...calls];
}
