// Gets those of the named programs that this machine lacks: `chromium`, `postgresql`, `nginx`,
// `pgbouncer`, and by their names in Debian `firefox-esr`, `webkit2gtk-driver` and `xvfb`.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findChromium, starts } from './find-chromium.mjs';
import { findPostgres } from './postgres.mjs';
import { findFirefox, findProgram } from './programs.mjs';
import { installSystemPackages } from './system-packages.mjs';

const fromPlayground = createRequire(new URL('../apps/playground/package.json', import.meta.url));
const downloadedChromium = () => fromPlayground('playwright-core').chromium.executablePath();

const IS_PRESENT = {
  chromium: () => Boolean(findChromium()) || starts(downloadedChromium()),
  postgresql: () => Boolean(findPostgres()),
  nginx: () => Boolean(findProgram('nginx')),
  pgbouncer: () => Boolean(findProgram('pgbouncer')),
  'firefox-esr': () => Boolean(findFirefox()),
  'webkit2gtk-driver': () => Boolean(findProgram('WebKitWebDriver')),
  xvfb: () => Boolean(findProgram('Xvfb')),
};

function downloadChromium() {
  console.log(`Downloading Playwright's own Chromium, to ${downloadedChromium()}.`);
  const cli = join(dirname(fromPlayground.resolve('playwright-core/package.json')), 'cli.js');
  const { status } = spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], {
    stdio: 'inherit',
  });
  if (IS_PRESENT.chromium()) return;
  const cause =
    status === 0
      ? `Playwright's Chromium does not start. This adds the libraries that it needs:\n  sudo node ${cli} install-deps chromium`
      : "Playwright's download of Chromium failed. If its address is out of reach, set HTTPS_PROXY, or PLAYWRIGHT_DOWNLOAD_HOST to a mirror.";
  throw new Error(
    `${cause}\nThe browser tests cannot run. Install Chromium or Chrome, or set SUNROOM_CHROMIUM to the path of one.`,
  );
}

function install(programs) {
  const unknown = programs.find((program) => !Object.hasOwn(IS_PRESENT, program));
  if (unknown) throw new Error(`${unknown} is none of ${Object.keys(IS_PRESENT).join(', ')}.`);
  const missing = programs.filter((program) => !IS_PRESENT[program]());
  if (missing.length === 0) return;

  console.log(`The tests need ${missing.join(' and ')}, which this machine lacks.`);
  installSystemPackages(missing);
  for (const program of missing.filter((name) => !IS_PRESENT[name]())) {
    if (program === 'chromium') downloadChromium();
    else throw new Error(`Could not install ${program}. Install it, and run this again.`);
  }
}

try {
  install(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
