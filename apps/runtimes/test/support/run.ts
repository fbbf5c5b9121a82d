import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const APP = join(import.meta.dirname, '../..');

/** Runs Node in this app, unable to `require` an ES module. Rejects with all that it printed. */
export async function runNode(args, env = {}) {
  const flags = ['--no-experimental-require-module', ...args];
  try {
    const options = { cwd: APP, env: { ...process.env, ...env } };
    return (await promisify(execFile)(process.execPath, flags, options)).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}
