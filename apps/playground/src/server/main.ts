import { parseArgs } from 'node:util';
import { demoModelName, type RunningGateway } from '@sunroom/server';
import { startPlayground } from './start.js';

const USUAL_PORT = 8787;
const USAGE = `Usage: npm start -- [options]

  --port N         Default ${USUAL_PORT}, or any free port if that one is busy
  --data-dir DIR   Where history is kept (default .sunroom)

Set SUNROOM_MODEL to use a model in place of the scripted agent; see docs/command.md.`;

function isPortBusy(error: unknown): boolean {
  const cause = error instanceof Error ? (error.cause as NodeJS.ErrnoException) : undefined;
  return cause?.code === 'EADDRINUSE';
}

async function start(port: string | undefined, dataDir?: string): Promise<RunningGateway> {
  const options = { dataDir, env: process.env };
  if (port !== undefined) {
    if (!/^\d+$/.test(port)) throw new Error('--port takes a number.');
    return startPlayground({ ...options, port: Number(port) });
  }
  try {
    return await startPlayground({ ...options, port: USUAL_PORT });
  } catch (error) {
    if (!isPortBusy(error)) throw error;
    console.log(`Port ${USUAL_PORT} is in use, so this takes another.`);
    return startPlayground({ ...options, port: 0 });
  }
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', short: 'p' },
      'data-dir': { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);

  const gateway = await start(values.port, values['data-dir']);
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const agent = demoModelName(process.env) ?? 'scripted, and needs no key';
  console.log(`\nThe Sunroom playground is at ${gateway.url}\n`);
  console.log(`The agent is ${agent}. Sign-in codes arrive in the page's inbox. Ctrl+C stops it.`);
  await stopped;
  await gateway.close();
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
