// Makes docs/screenshot.png for the README: the built page as a first visit finds it. Run `npm run build` first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.mjs';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const browser = await chromium.launch({ executablePath: findChromium() });
const server = spawn(process.execPath, [inProject('dist/cli.js'), 'serve', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(20_000) });
  const page = await browser.newPage({
    viewport: { width: 1440, height: 860 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
  });
  await page.goto(String(greeting).match(/http\S+/)[0]);
  await page.locator('.monaco-editor .note').first().waitFor();
  await page.getByRole('button', { name: 'Replay with' }).waitFor();
  await page.evaluate(() => document.fonts.ready);
  await page.screenshot({ path: inProject('docs/screenshot.png') });
} finally {
  server.kill();
  await browser.close();
}
