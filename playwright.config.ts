// The browser tests run against the production build, served by the command. BOXLENS_URL names another copy.
import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.mjs';

const server = { command: 'node dist/cli.js serve --port 0', wait: { stdout: /(?<boxlens_url>http:\/\/\S+)/ } };

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  // One at a time, since some tests measure how long things take.
  workers: 1,
  reporter: 'list',
  webServer: process.env.BOXLENS_URL ? undefined : server,
  use: {
    baseURL: process.env.BOXLENS_URL,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
});
