// Links, the history, drafts, files and exports.
import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { test } from './support/boxlens';
import { MOVE_AND_COPY } from './support/snippets';

async function downloadedBy(page: Page, name: string): Promise<Buffer> {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  return readFile(await (await download).path());
}

test('Share copies a link that brings back the source, the settings and the step', async ({
  boxlens,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await boxlens.open('fn main() {\n    let имя = "🦀 你好";\n    println!("{имя}");\n}', {
    step: '1',
    stack: '2MiB',
    profile: 'release',
  });
  await boxlens.stepTo(/^print/);
  const step = await boxlens.slider.inputValue();
  await boxlens.button('Share').click();
  await expect(boxlens.button('Copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#v=1&.*line=3.*&z=/);

  await page.goto('about:blank');
  await page.goto(link);
  await expect(boxlens.output).toContainText('🦀 你好');
  await expect(boxlens.slider).toHaveValue(step);
  await expect(boxlens.button('Stack 2 MiB')).toBeVisible();
  await expect(boxlens.button('Release')).toHaveAttribute('aria-pressed', 'true');
});

test('typing adds nothing to the history, and back and forward pass through what was opened', async ({
  boxlens,
  page,
}) => {
  await boxlens.open(MOVE_AND_COPY);
  const entries = await page.evaluate(() => history.length);
  await boxlens.typeAtEnd('// my own words');
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await boxlens.button('Lessons').click();
  await page.getByRole('dialog').getByRole('button').first().click();
  await expect(page.getByRole('region', { name: 'Lesson' })).toContainText('Lesson 1 of');
  await page.goBack();
  await expect(boxlens.code).toContainText('my own words');
  await page.goForward();
  await expect(boxlens.code).not.toContainText('my own words');
});

test('the draft survives a reload, a link, and edits to that link', async ({ boxlens, page }) => {
  await boxlens.visit('');
  await boxlens.paste('fn main() { println!("mine"); }');
  await page.reload();
  await expect(boxlens.output).toContainText('mine');

  await boxlens.open(MOVE_AND_COPY);
  await expect(boxlens.output).toContainText('sun');
  await page.goto('about:blank');
  await boxlens.visit('');
  await expect(boxlens.output).toContainText('mine');

  await boxlens.open(MOVE_AND_COPY);
  await boxlens.typeAtEnd('// changed');
  await boxlens.button('Your code').click();
  await boxlens.button(/^fn main\(\) \{ println/).click();
  await expect(boxlens.output).toContainText('mine');
});

test('a link that is cut off says so', async ({ boxlens, page }) => {
  await boxlens.open(MOVE_AND_COPY);
  await page.goto((await boxlens.sharedText('Link')).slice(0, -25));
  await expect(page.locator('.notices')).toContainText(/cut off|damaged/);
});

test('files open by picker and by drop, and save', async ({ boxlens, page }) => {
  await boxlens.visit('');
  const picked = 'fn main() { println!("picked"); }';
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.rs', mimeType: 'text/plain', buffer: Buffer.from(`\ufeff${picked}`, 'utf16le') });
  await expect(boxlens.output).toContainText('picked');
  await boxlens.button('Your code').click();
  expect(String(await downloadedBy(page, 'Save as main.rs'))).toBe(picked);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['fn main() {\r\n    println!("dropped");\r\n}'], 'b.rs'));
    return transfer;
  });
  await boxlens.output.dispatchEvent('drop', { dataTransfer });
  await expect(boxlens.output).toContainText('dropped');
});

test('markup in source and output stays text, in the page and in its pictures', async ({ boxlens, page }) => {
  const markup = '<img src=x id=planted onerror=alert(1)>';
  await boxlens.open(
    `struct script<T>(T);\nfn main() {\n    let text = script(String::from("${markup}"));\n    println!("{}", text.0);\n}`,
  );
  await expect(boxlens.output).toContainText(markup);
  await expect(boxlens.heap).toContainText('<img src=x');
  await expect(page.locator('#planted')).toHaveCount(0);

  await boxlens.button('Share').click();
  expect((await downloadedBy(page, 'PNG')).toString('latin1', 1, 4)).toBe('PNG');
  const svg = String(await downloadedBy(page, 'SVG'));
  const tags = await page.evaluate((text) => {
    const elements = new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('*');
    return [...new Set([...elements].map((element) => element.tagName))].sort();
  }, svg);
  expect(tags).toEqual(['g', 'path', 'rect', 'svg', 'text', 'title']);
  expect(svg).toContain('&lt;img src=x');
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the page asks no other host for anything, and works offline after one visit', async ({
    boxlens,
    page,
    context,
    baseURL,
  }) => {
    const foreign: string[] = [];
    context.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(baseURL ?? '')) foreign.push(request.url());
    });
    await boxlens.visit('');
    await expect(boxlens.code).toBeVisible();
    await page.evaluate(() => navigator.serviceWorker.ready);
    await context.setOffline(true);
    await page.reload();
    await boxlens.paste(MOVE_AND_COPY);
    await expect(boxlens.output).toContainText('sun 3');
    expect(foreign).toEqual([]);
  });
});
