import { startGateway } from '@sunroom/server';
import { reportToParent } from '../child.js';
import { PARTNER } from '../script.js';
import { READINGS } from './probe.js';
import { replyOf, type ReplyKind } from './workload.js';

const [kind, databaseUrl, encryptionKey] = process.argv.slice(2);
const gateway = await startGateway({
  port: 0,
  databaseUrl,
  databaseSchema: `bench_${process.pid}`,
  encryption: encryptionKey ? { keys: encryptionKey } : undefined,
  partners: [{ identifier: PARTNER.partnerIdentifier, publicKey: PARTNER.publicKey }],
  rateLimits: false,
  agent: replyOf(kind as ReplyKind),
});
reportToParent(gateway.url, READINGS);
