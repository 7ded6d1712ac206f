// From an overflow to its fix: release builds, comparisons and rewrites.
import { expect } from '@playwright/test';
import { test } from './support/boxlens';
import { BOXED_IMAGE } from './support/snippets';

test('the first visit opens on an overflow, one click from its fix', async ({ boxlens, page }) => {
  await boxlens.visit('');
  await expect(boxlens.verdict).toContainText('Stack overflow');
  await boxlens.verdict.locator('.primary').click();
  await expect(page.getByRole('status', { name: 'Verdict of B' })).toContainText('Runs to the end');
});

test('a rewrite is shown as a comparison, applied, and undone in one step', async ({ boxlens, page }) => {
  await boxlens.open(BOXED_IMAGE);
  await expect(boxlens.code).toBeVisible();
  await boxlens.button('Compare with the fix').click();
  const rows = page.getByRole('table', { name: 'Comparison' }).getByRole('row');
  await expect(rows.nth(1)).toContainText(/Stack overflow.*10 MiB/);
  await expect(rows.nth(2)).toContainText('Runs to the end');

  await boxlens.button('Apply the fix').click();
  await expect(boxlens.verdict).toContainText('Runs to the end');
  await expect(boxlens.code).toContainText('new_uninit');
  await expect(boxlens.output).toContainText('image 7');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(boxlens.verdict).toContainText('Stack overflow');
  await expect(boxlens.code).not.toContainText('new_uninit');
});

test('the rewrite is also a quick fix in the editor', async ({ boxlens, page }) => {
  await boxlens.open(BOXED_IMAGE);
  await expect(boxlens.button('Compare with the fix')).toBeVisible();
  await boxlens.code.getByText('Box').first().click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('in place');
  await page.keyboard.press('Enter');
  await expect(boxlens.verdict).toContainText('Runs to the end');
});

test('a program that fits only in release is told that Rust does not promise it', async ({ boxlens }) => {
  await boxlens.open(BOXED_IMAGE);
  await boxlens.button('Release').click();
  await expect(boxlens.verdict).toContainText(/estimate/i);
  await expect(boxlens.verdict).toContainText('promise');
  await expect(boxlens.stack).toContainText(/estimated.*main.*image/);
});

test('each side of a comparison steps by itself, and a link keeps both', async ({ boxlens, page }) => {
  await boxlens.open('fn main() { let a = 1; let b = 2; }', { step: '1', code2: 'fn main() { let c = vec![3]; }' });
  const second = page.getByRole('region', { name: 'Side B' });
  await second.getByRole('button', { name: 'Go to the start' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(second.locator('.step-sentence')).toHaveAttribute('data-step', '2');
  await expect(boxlens.slider).toHaveValue('1');

  const link = await boxlens.sharedText('Link');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(second).toContainText('vec!');
  await expect(second.getByRole('slider')).toHaveValue('2');
});
