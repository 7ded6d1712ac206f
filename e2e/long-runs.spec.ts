// The page stays useful while Monaco loads, while a program runs on, and when the engine dies.
import { expect } from '@playwright/test';
import { fragmentFor, test } from './support/boxlens';
import { ENDLESS_LOOP, MOVE_AND_COPY } from './support/snippets';

test('the diagram and the code are there before Monaco has loaded', async ({ boxlens, page }) => {
  await page.route(/monaco.*\.js/, () => {});
  await boxlens.visit('');
  await expect(boxlens.stack).toContainText('main');
  await expect(page.getByRole('figure', { name: 'Rust source' })).toContainText('fn main');
  await expect(boxlens.code).toHaveCount(0);
});

test('an endless loop shows progress, stops, can be stepped, and keeps going', async ({ boxlens, page }) => {
  await page.goto(`./${fragmentFor(ENDLESS_LOOP)}`);
  await expect(boxlens.verdict).toContainText('steps so far');
  await expect(boxlens.button('Keep going')).toBeVisible({ timeout: 60_000 });
  const stepCount = async (): Promise<number> => Number(await boxlens.slider.getAttribute('max'));
  const before = await stepCount();
  await boxlens.slider.fill('1000');
  await expect(boxlens.value('count')).toHaveAccessibleName(/\d{3}$/);

  await boxlens.button('Keep going').click();
  await expect.poll(stepCount, { timeout: 60_000 }).toBeGreaterThan(before);
});

test('an edit cancels a long run', async ({ boxlens }) => {
  await boxlens.open('fn main() {}');
  await boxlens.paste(ENDLESS_LOOP);
  await expect(boxlens.verdict).toContainText('steps so far');
  await boxlens.paste(MOVE_AND_COPY);
  await expect(boxlens.output).toContainText('sun 3');
});

test('a worker that dies is replaced, and the run can still be stepped', async ({ boxlens, page }) => {
  await boxlens.open(MOVE_AND_COPY, { step: '1' });
  const [engine] = page.workers();
  const closed = engine.waitForEvent('close');
  await engine.evaluate(() => setTimeout(() => reportError(new Error('planted fault'))));
  await closed;
  await boxlens.stepTo(/^print/);
  await expect(boxlens.output).toContainText('sun 3');
});
