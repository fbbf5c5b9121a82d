import { json } from 'node:stream/consumers';
import { listen } from '../../../server/test/support/http.js';

export const rpcError = (code, message) => Object.assign(new Error(message), { code });

/** Serves the methods on loopback. An error with no JSON-RPC code is an internal one. */
export function serveRpc(methods) {
  return listen(async (request, response) => {
    const { id, method, params = [] } = await json(request);
    let answer;
    try {
      if (!methods[method]) throw rpcError(-32601, 'Method not found');
      answer = { result: await methods[method](...params) };
    } catch ({ code, message }) {
      answer = { error: { code: Number.isInteger(code) ? code : -32603, message } };
    }
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ jsonrpc: '2.0', id, ...answer }));
  });
}
