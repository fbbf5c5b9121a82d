import { fileURLToPath } from 'node:url';
import { ReadRecorder } from '../domain/access-log/read-recorder.js';
import { deleteExpired } from '../domain/expiry.js';
import { sweepFiles } from '../domain/files/uploads.js';
import type { Liveness } from '../platform/database/database.js';
import { Job } from '../platform/job.js';
import { serveBrowserBundle } from '../transport/http/browser-bundle.js';
import { addHealthRoutes } from '../transport/http/health.js';
import type { BaseContext } from './settings.js';

const EXPIRY_INTERVAL_MS = 60_000;

/** Adds what it takes to run a gateway: probes, metrics, the access log, expiry, and the element's script. */
export function addOperations(context: BaseContext, liveness: Liveness): void {
  const { app, db, bus, hooks, isDraining, log, metrics, now, settings } = context;
  addHealthRoutes(app, { db: liveness.db, isDraining, metrics, settings });
  // The build puts this folder beside the compiled code.
  serveBrowserBundle(app, fileURLToPath(new URL('browser', import.meta.url)));

  metrics.gauge('process_resident_memory_bytes', 'Memory in use.', () => process.memoryUsage.rss());
  hooks.event.push(async (_, event) => {
    const { type, ...ids } = event;
    if (event.type === 'message.feedback') metrics.feedback.inc({ feedback: event.feedback });
    metrics.events.inc({ type });
    log.info(ids, type);
  });

  const reads = new ReadRecorder({ db, now });
  hooks.read.push((read) => reads.record(read));

  const expiry: Job = new Job(
    'expiry',
    log,
    async () => {
      if (await deleteExpired({ db, bus, log, now, settings })) expiry.run();
      if (await sweepFiles({ db, now })) expiry.run();
    },
    EXPIRY_INTERVAL_MS,
  );
  hooks.start.push(() => expiry.run());
  hooks.close.push(() => expiry.stop());
}
