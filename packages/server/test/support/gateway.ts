import {
  startGateway,
  type GatewayContext,
  type GatewaySettings,
  type RunningGateway,
} from '../../src/index.js';
import { createStorage, type Engine } from './storage.js';

export const acme = { identifier: 'acme', publicKey: 'pk-acme' };
export const globex = { identifier: 'globex', publicKey: 'pk-globex' };

/** `SUNROOM_TEST_ENCRYPTION=1` runs the tests on encrypted databases. */
export const isEncrypted = Boolean(process.env.SUNROOM_TEST_ENCRYPTION);
export const encryptionUnderTest = isEncrypted
  ? { encryption: { keys: Buffer.alloc(32, 'test').toString('base64') } }
  : {};

export interface TestGateway extends RunningGateway {
  context: GatewayContext;
  /** Pass these to `startTestGateway` for a second node, or for a restart after `stop()`. */
  storage: Partial<GatewaySettings>;
  /** Every code that was sent, oldest first. */
  codes: { channel: string; to: string; code: string }[];
  /** Moves this gateway's clock forward. */
  advanceClock(ms: number): void;
  /** Closes the gateway but keeps its data, which `close()` deletes. */
  stop(): Promise<void>;
}

/** A gateway on a free port and an empty database, with two partners and an agent that echoes. */
export async function startTestGateway({
  engine,
  ...settings
}: Partial<GatewaySettings> & { engine?: Engine } = {}): Promise<TestGateway> {
  const { dataDir, databaseUrl } = settings;
  const created = dataDir || databaseUrl ? undefined : await createStorage(engine);
  const storage = created?.settings ?? (dataDir ? { dataDir } : { databaseUrl });
  const codes = [];
  let clockOffsetMs = 0;
  let context;

  const gateway = await startGateway({
    port: 0,
    partners: [acme, globex],
    async *agent(turn) {
      yield `You said: ${turn.text}`;
    },
    sendCode: async (sent) => void codes.push(sent),
    rateLimits: false,
    drainTimeoutMs: 0,
    now: () => Date.now() + clockOffsetMs,
    ...encryptionUnderTest,
    ...storage,
    ...settings,
    plugins: [
      ...(settings.plugins ?? []),
      { name: 'test-probe', setup: (given) => void (context = given) },
    ],
  }).catch(async (error) => {
    await created?.remove();
    throw error;
  });

  return {
    ...gateway,
    context,
    storage,
    codes,
    advanceClock: (ms) => void (clockOffsetMs += ms),
    stop: gateway.close,
    async close() {
      await gateway.close();
      await created?.remove();
    },
  };
}
