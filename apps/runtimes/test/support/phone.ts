import { EventEmitter } from 'node:events';
import { createContext, runInContext } from 'node:vm';
import { WebSocket as NodeSocket } from 'ws';

/** What V8 has and Hermes lacks. */
const NOT_IN_HERMES = `
  for (const name of ['WebAssembly', 'SharedArrayBuffer', 'Atomics', 'FinalizationRegistry'])
    delete globalThis[name];
  for (const name of ['Segmenter', 'PluralRules', 'ListFormat', 'RelativeTimeFormat', 'Locale'])
    delete Intl[name];
  delete Array.prototype.toSorted;
  globalThis.window = globalThis.self = globalThis.global = globalThis;`;

/** The native half of React Native's `fetch`, which gives an answer only once it is whole. */
class XMLHttpRequest {
  #headers = {};
  #request;
  #answer;
  #controller = new AbortController();

  open(method, url) {
    this.#request = { method, url };
  }
  setRequestHeader(name, value) {
    this.#headers[name] = value;
  }
  getAllResponseHeaders() {
    return [...this.#answer.headers].map((header) => header.join(': ')).join('\r\n');
  }
  abort() {
    this.#controller.abort();
  }
  async send(body) {
    const { method, url } = this.#request;
    const { signal } = this.#controller;
    try {
      this.#answer = await fetch(url, { method, body, headers: this.#headers, signal });
      Object.assign(this, { status: this.#answer.status, response: await this.#answer.text() });
    } catch {
      return signal.aborted ? this.onabort() : this.onerror();
    }
    this.onload();
  }
}

/** Runs a Metro bundle with React Native's globals, and no `crypto`, `TextDecoder` or `document`. */
export function startPhone(bundle, addedGlobals = {}) {
  const sentFrames = [];
  class WebSocket {
    #socket;
    constructor(url) {
      this.#socket = new NodeSocket(url);
    }
    get readyState() {
      return this.#socket.readyState;
    }
    send(text) {
      sentFrames.push(JSON.parse(text));
      this.#socket.send(text);
    }
    close(code) {
      this.#socket.close(code);
    }
    addEventListener(type, listener) {
      this.#socket.addEventListener(type, listener);
    }
  }
  const globals = createContext({
    ...{ setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, queueMicrotask },
    ...{ WebSocket, XMLHttpRequest, TextEncoder, atob, btoa, console },
    performance: { now: () => performance.now() },
    navigator: { product: 'ReactNative' },
    nativeModuleProxy: {},
    ...addedGlobals,
  });
  runInContext(NOT_IN_HERMES, globals);
  runInContext(bundle, globals);
  return { ...globals.app, globals, sentFrames };
}

/** Like AsyncStorage. Each call waits for `gate`, and a write takes longer than a removal. */
export function createAsyncStorage() {
  const values = new Map();
  const after = async (ms, work) => {
    await storage.gate;
    await new Promise((resolve) => setTimeout(resolve, ms));
    return work();
  };
  const storage = {
    values,
    gate: undefined,
    getItem: (key) => after(0, () => values.get(key) ?? null),
    setItem: (key, value) => after(20, () => void values.set(key, value)),
    removeItem: (key) => after(0, () => void values.delete(key)),
  };
  return storage;
}

export class AppState extends EventEmitter {
  addEventListener(type, listener) {
    this.on(type, listener);
    return { remove: () => this.off(type, listener) };
  }
}
