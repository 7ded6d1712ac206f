// The page by keyboard, by screen reader, without motion and on small screens.
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { fragmentFor, test } from './support/boxlens';
import { watchMotion } from './support/motion';
import { MOVE_AND_COPY, POINTERS, USE_AFTER_MOVE } from './support/snippets';

async function expectNoViolations(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('axe finds nothing in the first visit, its menus or its comparison', async ({ boxlens, page }) => {
      await boxlens.visit('');
      await expect(boxlens.code).toBeVisible();
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await expectNoViolations(page);
      for (const menu of ['Lessons', 'Share']) {
        await boxlens.button(menu).click();
        await expectNoViolations(page);
        await page.keyboard.press('Escape');
      }
      await boxlens.button('Compare').click();
      await expect(page.getByRole('region', { name: 'Heap of B' })).toContainText('MiB');
      await expectNoViolations(page);
    });

    test('axe finds nothing in a compile error or an embed', async ({ boxlens, page }) => {
      await boxlens.open(USE_AFTER_MOVE);
      await expect(boxlens.code).toBeVisible();
      await expectNoViolations(page);
      await boxlens.visit(`?${fragmentFor(POINTERS, { embed: '1' })}`);
      await boxlens.value('numbers').click();
      await expect(page.getByRole('region', { name: 'Layout' })).toBeVisible();
      await expectNoViolations(page);
    });
  });
}

test('the keyboard alone edits, steps, jumps, plays and inspects', async ({ boxlens, page }) => {
  const { keyboard } = page;
  const tabTo = async (selector: string): Promise<void> => {
    const focused = page.locator(`${selector}:focus`);
    for (let presses = 0; presses < 30 && (await focused.count()) === 0; presses++) await keyboard.press('Tab');
    await expect(focused).toHaveCount(1);
  };
  await boxlens.open(MOVE_AND_COPY, { step: '1' });
  await expect(boxlens.code).toBeVisible();
  await expect(boxlens.sentence).toHaveAttribute('aria-live', 'polite');
  await keyboard.press('ArrowRight');
  await expect(boxlens.slider).toHaveValue('2');
  await keyboard.press('d');
  await expect(boxlens.sentence).toContainText(/^drop/);
  await keyboard.press('a');
  await expect(boxlens.sentence).toContainText(/^allocate/);

  await tabTo('.monaco-editor textarea');
  for (const key of ['ArrowDown', 'ArrowDown', 'ControlOrMeta+Enter', 'Escape']) await keyboard.press(key);
  await expect(boxlens.sentence).toContainText(/^move.*second/);
  await tabTo('.node');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Layout' })).toContainText('String');

  await tabTo('[type=range]');
  for (const key of ['+', '+', '+', 'Space']) await keyboard.press(key);
  await expect(boxlens.sentence).toContainText(/^end/);
  await expect(boxlens.button('Play')).toBeVisible();
});

test('with reduced motion a step changes the picture and nothing travels', async ({ boxlens, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await boxlens.open(MOVE_AND_COPY, { step: '1' });
  const places = await watchMotion(page, '[data-motion]');
  await boxlens.stepTo(/^copy/);
  await expect(boxlens.value('first')).toHaveAccessibleName(/moved out/);
  expect(await places()).toBe(0);
});

test('nothing scrolls sideways at any width', async ({ boxlens, page }) => {
  await boxlens.visit('');
  const overhang = (): Promise<number> => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  for (const width of [1024, 768, 390, 320]) {
    await page.setViewportSize({ width, height: 768 });
    await expect.poll(overhang).toBeLessThanOrEqual(0);
    await boxlens.button('Compare').click();
    await expect(page.getByRole('region', { name: 'Heap of B' })).toContainText('MiB');
    await expect.poll(overhang).toBeLessThanOrEqual(0);
    await boxlens.button('Compare').click();
  }
});
