// Import this only with `import()`. The script-tag build bundles it apart, with a copy of all that it
// imports, so nothing in this folder may use a shared class such as `SunroomError`.
export { HttpSocket } from './http-socket.js';
export { tryWebSockets } from './try-websockets.js';
