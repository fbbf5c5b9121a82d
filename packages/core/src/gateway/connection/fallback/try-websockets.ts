import type { WebSocketLike } from '../../../options.js';
import { pause } from './pause.js';

/** More than one, since a balancer may hand a socket to a node that is stopping. */
const TRIES = 3;
const PATIENCE_MS = 1000;
/** A browser delays new WebSockets by up to 5 s after many have failed. */
const LATE_MS = 10_000;

interface Trial {
  open(): WebSocketLike;
  isGatewayUp(): Promise<boolean>;
  /** Called with true if WebSockets are blocked, and later with false if one was only slow. */
  onVerdict(isBlocked: boolean): void;
  signal: AbortSignal;
}

/** Tries WebSockets afresh, now that the gateway is known to be up. True if one was greeted. */
export async function tryWebSockets(trial: Trial): Promise<boolean> {
  const { signal } = trial;
  const ended = new AbortController();
  const end = (): void => ended.abort();
  signal.addEventListener('abort', end);
  if (signal.aborted) return false;

  let works = false;
  const tries = (async () => {
    for (let count = 0; count < TRIES && !works && !ended.signal.aborted; count++) {
      works = await isGreeted(trial.open(), ended.signal);
    }
  })();
  try {
    await Promise.race([tries, pause(PATIENCE_MS, ended.signal)]);
    // The gateway may have stopped since it was last asked.
    if (works || !(await trial.isGatewayUp()) || works || signal.aborted) return works;
    trial.onVerdict(true);
    await Promise.race([tries, pause(LATE_MS, ended.signal)]);
    if (works) trial.onVerdict(false);
    return works;
  } finally {
    end();
  }
}

function isGreeted(socket: WebSocketLike, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    let isOver = false;
    const end = (result: boolean): void => {
      if (isOver) return;
      isOver = true;
      resolve(result);
      socket.close(1000);
      socket.terminate?.();
    };
    socket.addEventListener('message', () => end(true));
    socket.addEventListener('error', () => end(false));
    socket.addEventListener('close', () => end(false));
    signal.addEventListener('abort', () => end(false));
  });
}
