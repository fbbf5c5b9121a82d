import { createServer } from 'node:http';
import { basename } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { bundle } from '../bundle.js';
import type { Work } from '../script.js';
import { paced, serveScript, type Script } from '../scripted-server.js';
import type {} from './contenders/contender.js';

const DELTA_INTERVAL_MS = 2;
const LAST_WORDS = 'That is the whole answer.';
/** Lets the work of loading end, so that none of it is counted. */
const SETTLE_MS = 500;
const PATIENCE_MS = 120_000;

export type ContenderName = 'element' | 'react' | 'deep-chat' | 'bare';

export interface Scene {
  contender: ContenderName;
  earlier: number;
  /** The reply, as it is sent. */
  deltas: readonly string[];
  /** Sent before them. A peer gets it too, and draws none of it. */
  work?: readonly Work[];
  /** How many of the deltas are shown before the meter starts. By default none. */
  unmetered?: number;
  intervalMs?: number;
}

/** Takes its readings before and after it calls `play`. */
export type Meter<Reading> = (page: Page, play: () => Promise<void>) => Promise<Reading>;

async function filesOf(contender: ContenderName): Promise<Map<string, string>> {
  const { outputFiles } = await bundle({
    entryPoints: { page: `./src/page/contenders/${contender}` },
  });
  const files = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  const styles = files.get('/page.css') ?? '';
  const html = `<!doctype html><meta charset="utf-8"><style>${styles}</style>
    <main style="width: 760px; height: 680px"></main><script type="module" src="/page.js"></script>`;
  return files.set('/', html);
}

/** Waits for two frames that change nothing, since a long text is drawn over many. */
async function drawn(page: Page): Promise<void> {
  await page.evaluate(async () => {
    let quietFrames = 0;
    const observer = new MutationObserver(() => (quietFrames = 0));
    const root = document.querySelector('sunroom-chat')?.shadowRoot ?? document;
    observer.observe(root, { subtree: true, childList: true });
    while (quietFrames++ < 2) await new Promise(requestAnimationFrame);
    observer.disconnect();
  });
}

/** Opens a fresh page on the scene, and meters it while one reply streams in over a real socket. */
export async function playScene<Reading>(
  browser: Browser,
  { contender, earlier, deltas, work = [], unmetered = 0, intervalMs = DELTA_INTERVAL_MS }: Scene,
  meter: Meter<Reading>,
): Promise<Reading> {
  const files = await filesOf(contender);
  const server = createServer(({ url = '/' }, response) => {
    response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
    // Keeps a peer's fonts and the like from leaving this machine.
    response.setHeader('content-security-policy', "default-src 'self' 'unsafe-inline' data:");
    response.end(files.get(url));
  });
  let startMetered = (): void => undefined;
  const isMetered = new Promise<void>((resolve) => (startMetered = resolve));
  const script: Script = {
    earlier,
    async *reply() {
      if (unmetered > 0) yield deltas.slice(0, unmetered).join('');
      await isMetered;
      yield* paced([...work, ...deltas.slice(unmetered), LAST_WORDS], intervalMs);
    },
  };
  const url = await serveScript(server, script);
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  // `evaluate` has no time-out, so without this a broken page would hang the run.
  const failure = page.waitForEvent('pageerror').then((error) => Promise.reject(error));
  failure.catch(() => 'Closing the page rejects it too, when nothing waits for it any more.');
  try {
    await page.goto(url);
    await page.evaluate(
      (count) => window.contender.mount(document.querySelector('main') ?? document.body, count),
      earlier,
    );
    if (earlier > 0)
      await page
        .getByText(`Answer ${earlier - 1}.`)
        .first()
        .waitFor();
    const ask = (): Promise<void> =>
      Promise.race([page.evaluate(() => window.contender.ask()), failure]);
    const asked = unmetered > 0 ? ask() : undefined;
    if (asked) {
      await page.locator('.sr-markdown').first().waitFor();
      await drawn(page);
    }
    await page.waitForTimeout(SETTLE_MS);
    const reading = await meter(page, async () => {
      startMetered();
      await (asked ?? ask());
      await drawn(page);
    });
    // A figure counts only if the page did show the reply.
    await page.getByText(LAST_WORDS).first().waitFor();
    if (work.length > 0 && ['element', 'react'].includes(contender))
      await page.getByRole('list', { name: 'Sources' }).waitFor();
    return reading;
  } finally {
    await page.close();
    server.close();
    server.closeAllConnections();
  }
}
