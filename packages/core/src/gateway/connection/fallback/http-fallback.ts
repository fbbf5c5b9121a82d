// Few pages need this folder, so import it only with `import()`.
export { HttpSocket } from './http-socket.js';
export { tryWebSockets } from './try-websockets.js';
