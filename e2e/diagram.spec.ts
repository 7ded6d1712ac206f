// What each kind of step shows, and that it moves.
import { expect } from '@playwright/test';
import { test } from './support/boxlens';
import { watchArrows, watchMotion } from './support/motion';
import { BOXED_IMAGE, MOVE_AND_COPY, POINTERS } from './support/snippets';

/** More than a start and an end: it was seen on the way. */
const SEEN_MOVING = 2;

test('a move travels and empties its source; a copy leaves its source', async ({ boxlens, page }) => {
  await boxlens.open(MOVE_AND_COPY, { line: '3' });
  await boxlens.button('Previous step').click();
  const moved = await watchMotion(page, '[data-motion=move] .traveller');
  await boxlens.stepTo(/^move.*second/);
  await expect(boxlens.sentence).toContainText('24 B');
  await expect(boxlens.value('first')).toHaveAccessibleName(/moved out/);
  await expect.poll(moved).toBeGreaterThan(SEEN_MOVING);

  const copied = await watchMotion(page, '[data-motion=copy] .traveller');
  await boxlens.stepTo(/^copy.*twin/);
  await expect(boxlens.value('pair')).toHaveAccessibleName(/\(1, 2\)/);
  await expect(boxlens.value('twin')).toHaveAccessibleName(/\(1, 2\)/);
  await expect.poll(copied).toBeGreaterThan(SEEN_MOVING);
});

test('a drop runs, and then its block is freed', async ({ boxlens, page }) => {
  await boxlens.open(MOVE_AND_COPY, { line: '6' });
  const pulsed = await watchMotion(page, '[data-motion=drop] > rect');
  await boxlens.stepTo(/^drop/);
  await expect(boxlens.heap).not.toContainText('freed');
  await expect.poll(pulsed).toBeGreaterThan(SEEN_MOVING);
  await boxlens.stepTo(/^free/);
  await expect(boxlens.heap).toContainText('freed');
});

test('a failed allocation bounces off the heap limit', async ({ boxlens, page }) => {
  await boxlens.open('fn main() {\n    let block = Box::new([0u8; 4096]);\n}', { heap: '1KiB', step: '1' });
  const bounced = await watchMotion(page, '[data-card=refusal]');
  await boxlens.stepTo(/^refused/);
  await expect(boxlens.heap).toContainText('4 KiB · refused');
  await expect(boxlens.heap).toContainText('limit 1 KiB');
  await expect.poll(bounced).toBeGreaterThan(SEEN_MOVING);
});

test('an overflow crosses the limit line', async ({ boxlens, page }) => {
  await boxlens.open('fn large() {\n    let data = [1u8; 9 << 20];\n}\nfn main() {\n    large();\n}', { step: '1' });
  const crossed = await watchMotion(page, '[data-bar=excess]');
  await boxlens.stepTo(/^overflow/);
  await expect(boxlens.stack).toContainText('1 MiB past the end of the stack');
  await expect.poll(crossed).toBeGreaterThan(SEEN_MOVING);
});

test('one click replays an overflow on a stack that is big enough', async ({ boxlens }) => {
  await boxlens.open(BOXED_IMAGE);
  await boxlens.button(/^Replay with/).click();
  await expect(boxlens.verdict).toContainText('Runs to the end');
  await expect(boxlens.button('Pause')).toBeVisible();
});

test('arrows point at the very field or element, and stay on it through motion and resizing', async ({
  boxlens,
  page,
}) => {
  await boxlens.open(POINTERS, { step: '1' });
  const worstDistance = await watchArrows(page);
  await boxlens.stepTo(/^print/);
  await expect(page.locator('[data-arrow=owning]')).toHaveCount(1);
  await expect(page.locator('[data-arrow=borrow]')).toHaveCount(3);
  for (const name of ['[2]', 'y']) {
    await expect(page.locator(`[data-target="${await boxlens.value(name).getAttribute('data-node')}"]`)).toHaveCount(1);
  }
  for (const width of [1024, 390]) {
    await page.setViewportSize({ width, height: 640 });
    await boxlens.value('word').scrollIntoViewIfNeeded();
  }
  expect(await worstDistance()).toBeLessThan(2);
});

test('scrubbing to and fro leaves no stale shape', async ({ boxlens, page }) => {
  await boxlens.open(POINTERS, { step: '3' });
  const drawing = (): Promise<string[]> =>
    page.locator('.diagram > svg').evaluate((svg) =>
      [...svg.querySelectorAll<SVGGraphicsElement>('rect, text, path')].map((shape) => {
        const { x, y, width, height } = shape.getBoundingClientRect();
        return [shape.textContent, ...[x, y, width, height].map(Math.round)].join();
      }),
    );
  await expect(boxlens.code).toBeVisible();
  const untouched = await drawing();
  await boxlens.slider.focus();
  for (const key of ['End', 'Home', ...Array(9).fill('ArrowRight'), ...Array(7).fill('ArrowLeft')])
    await page.keyboard.press(key);
  await expect.poll(drawing).toEqual(untouched);
});

test('deep recursion and thousands of blocks fold', async ({ boxlens }) => {
  await boxlens.open('fn dive(depth: u64) -> u64 {\n    dive(depth + 1) + 1\n}\nfn main() {\n    dive(0);\n}', {
    stack: '1MiB',
  });
  await expect(boxlens.stack).toContainText(/× \d+,\d{3}/);

  await boxlens.paste(
    'fn main() {\n    let boxes: Vec<_> = (0..2000).map(Box::new).collect();\n    println!("{}", boxes.len());\n}',
  );
  await expect(boxlens.heap).toContainText(/1,9\d\d more blocks/);
  const blocks = boxlens.heap.locator('[data-card=block]');
  const shown = await blocks.count();
  await boxlens.button('Show more blocks').click();
  await expect.poll(() => blocks.count()).toBeGreaterThan(shown);
});

test('selecting a value shows its layout', async ({ boxlens, page }) => {
  await boxlens.open('fn main() {\n    let mixed = (1u8, 258u32);\n}');
  await boxlens.value('mixed').click();
  const layout = page.getByRole('region', { name: 'Layout' });
  await expect(layout).toContainText('8 B, aligned to 4');
  await expect(layout).toContainText('padding');
  await expect(layout).toContainText('02 01 00 00');
});

test('a switch steps into the library’s source', async ({ boxlens, page }) => {
  await boxlens.open('fn main() {\n    let boxed = Box::new(5);\n}', { step: '1' });
  const stepCount = await boxlens.slider.getAttribute('max');
  await boxlens.button('Stepping options').click();
  await page.getByRole('switch').check();
  await page.keyboard.press('Escape');
  await expect(boxlens.slider).not.toHaveAttribute('max', stepCount ?? '');
  await boxlens.stepTo(/^allocate/);
  await expect(page.getByRole('region', { name: 'Library source' })).toContainText('alloc');
});
