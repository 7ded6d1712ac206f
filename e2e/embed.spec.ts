// The embed, in a sandboxed frame on someone else's site.
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { fragmentFor, RunView, test } from './support/boxlens';
import { visitHost } from './support/host';
import { MOVE_AND_COPY } from './support/snippets';

const MOST_GZIPPED_BYTES = 400_000;

function sandboxed(
  baseURL: string | undefined,
  keys: Record<string, string> = {},
  permissions = 'allow-scripts',
  program = MOVE_AND_COPY,
): string {
  const source = `${baseURL}${fragmentFor(program, { embed: '1', ...keys })}`;
  return `<iframe title="Boxlens" sandbox="${permissions}" width="320" height="900" src="${source}"></iframe>`;
}

test('it steps and edits at 320 px with only scripts allowed, and takes no focus', async ({ page, baseURL }) => {
  await visitHost(page, `<input autofocus aria-label="Search">${sandboxed(baseURL, { step: '1' })}`);
  const frame = page.frameLocator('iframe');
  const embed = new RunView(frame);
  await expect(embed.verdict).toContainText('Runs to the end');
  await expect(page.getByLabel('Search')).toBeFocused();
  expect(await frame.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);
  await embed.stepTo(/^print/);
  await expect(embed.output).toContainText('sun 3');

  await frame.getByRole('link', { name: 'Open in Boxlens' }).click();
  await expect(frame.getByLabel(/Copy the link/)).toHaveValue(/#v=1&line=6.*z=/);

  await embed.button('Edit').click();
  await expect(frame.locator('.monaco-editor textarea:focus')).toHaveCount(1);
  await page.keyboard.type('oops ');
  await expect(embed.verdict).toContainText('Line 1');
});

test('it is light until the reader edits, and does nothing while off screen', async ({ page, baseURL }) => {
  const bodies: Promise<Buffer>[] = [];
  page.on(
    'response',
    (response) => response.url().startsWith(baseURL ?? '') && response.ok() && bodies.push(response.body()),
  );
  await visitHost(page, `<div style="height: 3000px"></div>${sandboxed(baseURL)}`);
  await page.waitForLoadState('networkidle');
  expect(page.workers()).toEqual([]);

  await page.locator('iframe').scrollIntoViewIfNeeded();
  const embed = new RunView(page.frameLocator('iframe'));
  await embed.hasRun();
  await embed.stepTo(/^drop/);
  await page.waitForLoadState('networkidle');
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body, { level: 9 }).length);
  const total = sizes.reduce((sum, size) => sum + size);
  test.info().annotations.push({ type: 'gzipped bytes', description: String(total) });
  expect(total).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
});

test('a sandboxed embed fetches the rest of the library when a program needs it', async ({ page, baseURL }) => {
  const program = 'fn main() { println!("{:?}", std::collections::BTreeMap::from([(1, 2.5)])); }';
  await visitHost(page, sandboxed(baseURL, { step: 'end' }, 'allow-scripts', program));
  await expect(new RunView(page.frameLocator('iframe')).output).toContainText('{1: 2.5}');
});

test('the HTML from Share opens its view in the full page', async ({ boxlens, page }) => {
  await boxlens.open(MOVE_AND_COPY, { line: '3' });
  await visitHost(page, await boxlens.sharedText('Embed HTML'));
  await expect(new RunView(page.frameLocator('iframe')).sentence).toContainText(/^move/);
  const opened = page.context().waitForEvent('page');
  await page.frameLocator('iframe').getByRole('link', { name: 'Open in Boxlens' }).click();
  const tab = new RunView(await opened);
  await expect(tab.button('Share')).toBeVisible();
  await expect(tab.sentence).toContainText(/^move/);
});

test('embed.js makes a marked block a self-sizing embed', async ({ page, baseURL }) => {
  await visitHost(
    page,
    `<pre data-boxlens data-readonly>${MOVE_AND_COPY}</pre><script src="${baseURL}embed.js"></script>`,
  );
  const frame = page.frameLocator('iframe');
  const embed = new RunView(frame);
  const misfit = (): Promise<number> =>
    frame.locator('main').evaluate((main) => Math.abs(innerHeight - main.clientHeight));
  await embed.hasRun();
  await expect(embed.button('Edit')).toHaveCount(0);
  await expect.poll(misfit).toBeLessThan(3);
  await embed.value('second').click();
  await expect(frame.getByRole('region', { name: 'Layout' })).toBeVisible();
  await expect.poll(misfit).toBeLessThan(3);
});

test('it follows the theme that its host posts', async ({ page, baseURL }) => {
  await visitHost(page, sandboxed(baseURL));
  const html = page.frameLocator('iframe').locator('html');
  await expect(html).toHaveAttribute('data-theme', 'light');
  await page.evaluate(() => frames[0].postMessage({ type: 'boxlens:theme', theme: 'dark' }, '*'));
  await expect(html).toHaveAttribute('data-theme', 'dark');
});

test('without scripts the frame says why it is empty', async ({ page, baseURL }) => {
  await visitHost(page, sandboxed(baseURL, {}, ''));
  await expect(page.frameLocator('iframe').getByText('needs its scripts')).toBeVisible();
});
