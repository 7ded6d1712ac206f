// From the editor to the picture, and from a mistake to its marker.
import { expect } from '@playwright/test';
import { test } from './support/boxlens';
import { BOXED_IMAGE, IMAGE_IN_PLACE, MOVE_AND_COPY, USE_AFTER_MOVE } from './support/snippets';

test('boxing a large struct overflows, and building it in place does not', async ({ boxlens, page }) => {
  await boxlens.open('fn main() {}');
  await boxlens.paste(BOXED_IMAGE);
  await expect(boxlens.verdict).toContainText('Stack overflow');
  await expect(boxlens.verdict).toContainText('line 7');
  await expect(boxlens.stack).toContainText('does not fit');
  await expect(page.locator('.monaco-editor .mark-fault').first()).toBeVisible();

  await boxlens.paste(IMAGE_IN_PLACE);
  await expect(boxlens.verdict).toContainText('Runs to the end');
  await expect(boxlens.output).toContainText('image 7');
  await expect(boxlens.heap).toContainText('5 MiB');
});

test('half-typed code is marked, and keeps the last good picture dimmed', async ({ boxlens, page }) => {
  await boxlens.open(MOVE_AND_COPY);
  await boxlens.typeAtEnd('fn');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(page.locator('.diagram')).toHaveAttribute('data-stale');
  await expect(boxlens.stack).toContainText('second');

  await page.keyboard.type(' other() {}');
  await expect(page.locator('.diagram')).not.toHaveAttribute('data-stale');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
});

test('a use after move marks both places, and can be run anyway', async ({ boxlens, page }) => {
  await boxlens.open(USE_AFTER_MOVE);
  await expect(boxlens.verdict).toContainText('E0382');
  await expect(boxlens.button('Line 4')).toBeVisible();
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(page.locator('.squiggly-info')).toHaveCount(1);
  await expect(boxlens.code.locator('.view-line', { hasText: 'let second' })).toContainText('moved');

  await boxlens.button('Run it anyway').click();
  await expect(boxlens.value('first')).toHaveAccessibleName(/moved out/);
  await expect(boxlens.sentence).toContainText('undefined');
});

test('an early assume_init names the field that was never written', async ({ boxlens }) => {
  await boxlens.open(IMAGE_IN_PLACE.replace('(&raw mut (*place).id).write(7);', ''));
  await expect(boxlens.verdict).toContainText('Undefined behaviour');
  await expect(boxlens.verdict.locator('code', { hasText: /\bid$/ }).first()).toBeVisible();
  await expect(boxlens.value('id')).toHaveAccessibleName(/uninitialized/);
});

test('a use after free links to the steps that allocated and freed', async ({ boxlens, page }) => {
  await boxlens.open(`fn main() {
    let owner = Box::new(5);
    let stale = &raw const *owner;
    drop(owner);
    let value = unsafe { *stale };
}`);
  await expect(page.locator('[data-arrow=dangling]')).toHaveCount(1);
  await boxlens.button('See where it was freed').click();
  await expect(boxlens.sentence).toContainText(/^free/);
  await boxlens.button('See where it was allocated').click();
  await expect(boxlens.sentence).toContainText(/^allocate/);
});

test('curly quotes have a one-click fix', async ({ boxlens }) => {
  await boxlens.open('fn main() { println!(“hello”); }');
  await boxlens.verdict
    .getByRole('button', { name: /^Replace/ })
    .first()
    .click();
  await expect(boxlens.output).toContainText('hello');
});

test('what cannot run here opens in the Playground, and nightly is labelled', async ({ boxlens, page }) => {
  await boxlens.open('fn main() {\n    let _ = std::fs::read("x");\n}');
  await expect(boxlens.verdict).toContainText('std::fs');
  await expect(page.getByRole('link', { name: /Playground/ })).toHaveAttribute(
    'href',
    /^https:\/\/play\.rust-lang\.org\//,
  );

  await boxlens.paste('#![feature(allocator_api)]\nfn main() {\n    let _ = Box::try_new(1);\n}');
  await expect(boxlens.code.locator('.view-line', { hasText: 'try_new' })).toContainText('nightly');
});

test('code and memory light each other, and a hover gives the type and size', async ({ boxlens, page }) => {
  await boxlens.open(MOVE_AND_COPY);
  // The editor redraws its lines as hints arrive, and may do so under the mouse.
  await expect(async () => {
    await boxlens.hoverCode('second');
    await expect(boxlens.value('second')).toHaveAttribute('data-lit', { timeout: 2000 });
  }).toPass({ timeout: 20_000 });
  await expect(page.locator('.monaco-hover:visible')).toContainText(/String.*24\sB/);

  await boxlens.value('twin').hover();
  await expect(page.locator('.monaco-editor .mark-lit')).toBeVisible();
});
