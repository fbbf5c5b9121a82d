import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Hono } from 'hono';
import { accepts } from 'hono/accepts';

const HASHED_NAME = /-[0-9a-f]{12}\.js$/;
const FOR_GOOD = 'public, max-age=31536000, immutable';

interface Script {
  plain: Uint8Array<ArrayBuffer>;
  gzipped: Uint8Array<ArrayBuffer>;
  etag: string;
}

/** Serves the elements' scripts, and the parts that they load on demand, from `directory`. */
export function serveBrowserBundle(app: Hono, directory: string): void {
  let scripts: Map<string, Script> | undefined;

  app.get('/:name{sunroom[\\w-]*\\.js}', async (c) => {
    scripts ??= await readScripts(directory);
    const name = c.req.param('name');
    const script = scripts.get(name);
    if (!script) return c.text('This build of the gateway has no such script.', 404);

    // The other names stay the same from version to version, so browsers must ask each time.
    c.header('cache-control', HASHED_NAME.test(name) ? FOR_GOOD : 'no-cache');
    c.header('etag', script.etag);
    c.header('vary', 'accept-encoding');
    c.header('access-control-allow-origin', '*');
    c.header('cross-origin-resource-policy', 'cross-origin');
    if (c.req.header('if-none-match')?.includes(script.etag)) return c.body(null, 304);

    c.header('content-type', 'text/javascript; charset=utf-8');
    c.header('x-content-type-options', 'nosniff');
    const encoding = accepts(c, { header: 'Accept-Encoding', supports: ['gzip'], default: '' });
    if (encoding !== 'gzip') return c.body(script.plain);
    return c.body(script.gzipped, 200, { 'content-encoding': 'gzip' });
  });
}

async function readScripts(directory: string): Promise<Map<string, Script>> {
  const names = await readdir(directory).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const scripts = new Map<string, Script>();
  for (const name of names.filter((name) => name.endsWith('.js'))) {
    const plain = await readFile(join(directory, name));
    const etag = `W/"${createHash('sha256').update(plain).digest('base64url')}"`;
    scripts.set(name, { plain, etag, gzipped: await promisify(gzip)(plain, { level: 9 }) });
  }
  return scripts;
}
