import { findChromium } from './find-chromium.mjs';

/** Each new window would load these pages of the browser's own, for half a second of CPU. */
const TOOLBAR_PAGES = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];
/** Chromium heeds only the last `--disable-features`, so ours repeats what Playwright turns off. */
const OFF_IN_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

/**
 * Playwright's launch options for Chromium, kept off the network. Where the machine has none of its
 * own, they name the one that `npm test` has Playwright download.
 */
export function chromiumLaunchOptions(): {
  executablePath?: string;
  channel?: string;
  args: string[];
} {
  const executablePath = findChromium();
  return {
    ...(executablePath ? { executablePath } : { channel: 'chromium' }),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
      `--disable-features=${[...TOOLBAR_PAGES, ...OFF_IN_PLAYWRIGHT].join()}`,
    ],
  };
}
