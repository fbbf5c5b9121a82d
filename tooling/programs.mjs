import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A program's path, or undefined. Servers are often in sbin, which a user's PATH may lack. */
export function findProgram(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin'];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

export const findFirefox = () => findProgram('firefox-esr') ?? findProgram('firefox');
