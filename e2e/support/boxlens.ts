// The page as a reader meets it, by accessible names.
import { test as base, expect, type FrameLocator, type Locator, type Page } from '@playwright/test';

export function fragmentFor(source: string, keys: Record<string, string> = {}): string {
  return `#${new URLSearchParams(keys)}&code=${encodeURIComponent(source)}`;
}

/** What the page and the embed both have. */
export class RunView {
  readonly verdict: Locator;
  readonly stack: Locator;
  readonly heap: Locator;
  readonly output: Locator;
  readonly slider: Locator;
  readonly sentence: Locator;

  constructor(protected readonly root: Page | FrameLocator) {
    const region = (name: string): Locator => root.getByRole('region', { name, exact: true });
    this.verdict = root.getByRole('status', { name: 'Verdict', exact: true });
    this.stack = region('Stack');
    this.heap = region('Heap');
    this.output = region('Output');
    this.slider = root.getByRole('slider', { name: 'Step', exact: true });
    this.sentence = root.locator('.step-sentence');
  }

  button(name: string | RegExp): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  /** A variable, field or temporary in the diagram. */
  value(name: string): Locator {
    return this.root.locator(`.node[aria-label^="${name}:"]`);
  }

  async hasRun(): Promise<void> {
    await expect(this.verdict).toHaveAttribute('aria-busy', 'false');
  }

  /** Presses Next step until the sentence matches. */
  async stepTo(sentence: RegExp): Promise<void> {
    do {
      const next = Number(await this.slider.inputValue()) + 1;
      expect(next, `a step that says ${sentence}`).toBeLessThanOrEqual(Number(await this.slider.getAttribute('max')));
      await this.button('Next step').click();
      await expect(this.sentence).toHaveAttribute('data-step', String(next));
    } while (!sentence.test((await this.sentence.textContent()) ?? ''));
  }
}

export class Boxlens extends RunView {
  readonly code: Locator;

  constructor(private readonly page: Page) {
    super(page);
    this.code = page.locator('.monaco-editor .view-lines').first();
  }

  async visit(address: string): Promise<void> {
    await this.page.goto(`./${address}`);
    await this.hasRun();
  }

  async open(source: string, keys?: Record<string, string>): Promise<void> {
    await this.visit(fragmentFor(source, keys));
  }

  /** Replaces the editor's text as a paste does, which Monaco does not indent afresh. */
  async paste(source: string): Promise<void> {
    await this.code.click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.locator(':focus').evaluate((input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, source);
  }

  async typeAtEnd(text: string): Promise<void> {
    await this.code.click();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  /** Moves the mouse over the start of some text in the editor. */
  async hoverCode(text: string): Promise<void> {
    await expect(this.code).toBeVisible();
    const point = await this.code
      .getByText(text)
      .first()
      .evaluate((element, wanted) => {
        const range = document.createRange();
        const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode() ?? element;
        const start = node.textContent?.indexOf(wanted) ?? 0;
        range.setStart(node, start);
        range.setEnd(node, start + 1);
        const { x, y, width, height } = range.getBoundingClientRect();
        return { x: x + width, y: y + height / 2 };
      }, text);
    await this.page.mouse.move(point.x, point.y, { steps: 2 });
  }

  async sharedText(label: string): Promise<string> {
    await this.button('Share').click();
    const text = await this.page.getByRole('textbox', { name: label, exact: true }).inputValue();
    await this.page.keyboard.press('Escape');
    return text;
  }
}

/** Every test also fails on an error that the page does not catch. */
export const test = base.extend<{ boxlens: Boxlens }>({
  boxlens: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(new Boxlens(page));
    expect(errors).toEqual([]);
  },
});
