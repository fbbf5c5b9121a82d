import { readFile } from 'node:fs/promises';
import { startServerProgram } from './proxies.js';

const CONFIG = new URL('../../../../deploy/nginx.conf', import.meta.url);
/** Without compression, nginx passes small events on even with buffering on. */
const BUFFERING = `proxy_buffering on; proxy_ignore_headers X-Accel-Buffering;
  gzip on; gzip_types text/event-stream;`;

/** The shipped file, on loopback ports and with no certificate. With `buffers` it holds streams back. */
export async function startNginx(nodes, { buffers = false } = {}) {
  const hosts = nodes.map(({ url }) => new URL(url).host);
  const shipped = await readFile(CONFIG, 'utf8');
  const port = await startServerProgram('nginx', ({ directory, port }) => {
    const site = shipped
      .replace(/10\.0\.0\.\d+:8787/g, () => hosts.shift())
      .replace('listen 443 ssl', `listen 127.0.0.1:${port}`)
      .replace(/^ *ssl_.*$/gm, '');
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (kind) => `${kind}_temp_path ${kind};`,
    );
    const buffering = buffers ? BUFFERING : '';
    const main = `daemon off; pid nginx.pid; events { worker_connections 4096; } http { access_log off; ${temporary.join(' ')} ${buffering} ${site} }`;
    return {
      files: { 'nginx.conf': main },
      args: ['-p', directory, '-e', 'stderr', '-c', 'nginx.conf'],
    };
  });
  return `http://127.0.0.1:${port}`;
}
