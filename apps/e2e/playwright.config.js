import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from '../../tooling/chromium.ts';
import { WITH_PAGE_CACHE } from '../../tooling/tabs.mjs';

export default defineConfig({
  testDir: 'test',
  // A worker starts one gateway and one browser, for all of its tests.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, because a time-out is only there to end a hang, never to judge speed.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: { ...chromiumLaunchOptions(), ...WITH_PAGE_CACHE },
    actionTimeout: 20_000,
    navigationTimeout: 20_000,
    viewport: { width: 1000, height: 720 },
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  },
});
