import { startChild, type Child } from '../child.js';
import { cpuNowMs, settledMemory } from '../measure.js';
import type { ReplyKind } from './workload.js';

export const READINGS = {
  cpuMs: cpuNowMs,
  heapBytes: () => settledMemory().heapUsed,
};

export type ServerProcess = Child<typeof READINGS>;

export function startServer(
  name: 'bare' | 'sunroom',
  reply: ReplyKind,
  databaseUrl = '',
  encryptionKey = '',
): Promise<ServerProcess> {
  return startChild(`gateway/${name}`, [reply, databaseUrl, encryptionKey]);
}
