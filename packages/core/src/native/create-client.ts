import type { SunroomClient } from '../client-api.js';
import { createClient as createClientNow } from '../create-client.js';
import { SunroomError, toSunroomError, userChanged } from '../errors.js';
import { readSettings } from '../gateway/settings.js';
import type { ClientOptions } from '../options.js';
import { StorageCache } from './storage.js';

/** These do not start a client. Every other method does, and so needs the stored session. */
const NEEDS_NO_SESSION = new Set<string>([
  'getSnapshot',
  'subscribe',
  'on',
  'off',
  'supports',
  'getAuthType',
  'loadSignInOptions',
  'setLocale',
  'registerTool',
  'destroy',
] satisfies (keyof SunroomClient)[]);

type Command = (...args: unknown[]) => unknown;

/** React Native's `createClient`. Commands wait, in order, until `storage` has been read. */
export function createClient(options: ClientOptions): SunroomClient {
  const { storageKey } = readSettings(options);
  const { logger, autoStart } = options;
  if (!options.storage) return createClientNow(options);

  const storage = new StorageCache(options.storage, storageKey, logger);
  const client = createClientNow({ ...options, storage, autoStart: false });
  let { userKey } = options;
  /** The commands that wait. Undefined before the first, and null once the storage is read. */
  let waiting: (() => void)[] | null | undefined;

  function readUserKey(): string {
    try {
      return String((typeof userKey === 'function' ? userKey() : userKey) ?? '');
    } catch (cause) {
      throw new SunroomError('provider_failed', '"userKey" threw.', { cause });
    }
  }

  async function load(): Promise<void> {
    await storage.load();
    const commands = waiting ?? [];
    waiting = null;
    for (const run of commands) run();
  }

  async function later(command: () => unknown, isPersonal: boolean): Promise<unknown> {
    if (!waiting) void load();
    const commands = (waiting ??= []);
    const author = isPersonal ? readUserKey() : '';
    const run = async (): Promise<unknown> => {
      // What one user wrote must not go out as the next one's.
      if (author && author !== readUserKey()) throw userChanged();
      return command();
    };
    return new Promise((resolve) => commands.push(() => resolve(run())));
  }

  function afterLoad(name: string, command: Command): Command {
    if (NEEDS_NO_SESSION.has(name)) return command;
    return (...args) => {
      if (waiting === null) return command(...args);
      const result = later(() => command(...args), name !== 'start');
      // Some commands return nothing, so their caller would not hear of a failure.
      result.catch((cause) => {
        const { code } = toSunroomError(cause, 'invalid_argument', name);
        logger?.warn?.(`sunroom: ${name} failed with ${code}`);
      });
      return result;
    };
  }

  const methods = Object.entries(client) as [string, Command][];
  const deferring: SunroomClient = {
    ...client,
    ...Object.fromEntries(methods.map(([name, method]) => [name, afterLoad(name, method)])),
    async *stream(text, askOptions) {
      if (waiting !== null) await later(() => undefined, true);
      yield* client.stream(text, askOptions);
    },
    setUserKey(key) {
      userKey = key;
      client.setUserKey(key);
    },
  };
  if (autoStart !== false) deferring.start();
  return deferring;
}
