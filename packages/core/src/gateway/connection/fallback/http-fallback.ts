// Import this only with `import()`. The script-tag build bundles it apart, with a copy of all that it
// imports, so this folder takes only types from the rest of the client.
export { HttpSocket } from './http-socket.js';
export { tryWebSockets } from './try-websockets.js';
