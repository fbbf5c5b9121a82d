// Takes the place of `ws`, which Metro cannot bundle. React Native has a WebSocket of its own.
export default globalThis.WebSocket;
