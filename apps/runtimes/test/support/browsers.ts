// Playwright drives only its own builds of these two, so each has the driver that suits the
// system's: Puppeteer speaks WebDriver BiDi to Firefox, and Selenium speaks WebDriver to WebKitGTK.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { Capabilities, Key, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findFirefox, findProgram } from '../../../../tooling/programs.mjs';

const SIZE = { width: 1000, height: 900 };

/** All but loopback goes to the proxy at `proxyPort`, which lets nothing through. */
async function startFirefox(proxyPort) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: SIZE,
    timeout: 120_000,
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
    },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDisplay() {
  const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const server = spawn(findProgram('Xvfb'), flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return { name: `:${String(number).trim()}`, close: () => server.kill() };
}

async function startWebKit(proxyPort) {
  const display = await startDisplay();
  const home = await mkdtemp(join(tmpdir(), 'sunroom-webkit-'));
  const service = new DriverService.Builder(findProgram('WebKitWebDriver'));
  const port = await findFreePort('127.0.0.1');
  const driverService = service
    .setPort(port)
    .setHostname('127.0.0.1')
    .addArguments(`--port=${port}`)
    .setEnvironment({
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: display.name,
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    })
    .build();
  const proxy = `127.0.0.1:${proxyPort}`;
  const driver = WebDriver.createSession(
    new Executor(new HttpClient(await driverService.start())),
    new Capabilities({
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
    }),
  );
  async function close() {
    await Promise.allSettled([driver.quit()]);
    await driverService.kill();
    display.close();
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    await driver.getSession();
  } catch (error) {
    await close();
    throw error;
  }
  return {
    goto: (url) => driver.get(url),
    evaluate: (script, ...args) => driver.executeScript(script, ...args),
    click: ({ x, y }) => driver.actions().move({ x, y, duration: 0 }).click().perform(),
    type: (text) => driver.actions().sendKeys(text.replaceAll('\n', Key.RETURN)).perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
    close,
  };
}

export const BROWSERS = [
  { name: 'Firefox', needs: 'firefox-esr', isInstalled: !!findFirefox(), start: startFirefox },
  {
    name: 'WebKit',
    needs: 'webkit2gtk-driver xvfb',
    isInstalled: !!findProgram('WebKitWebDriver') && !!findProgram('Xvfb'),
    start: startWebKit,
  },
];
