// The benchmark's rows that run the built page in Chromium.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findChromium } from '../chromium.mjs';
import { COMMAND, ROOT } from '../project.mjs';
import { whileServing } from '../serve.mjs';
import { median, megabytes, ms } from './figures.mjs';
import { countingLoop } from './programs.mjs';

const LESSONS = join(ROOT, 'src/lessons/programs');
const LONG_TASK = 50;

export function browserRows() {
  return whileServing(COMMAND, async (address) => {
    const rows = [];
    for (const measure of [jumping, playing, typing, firstVisit, embedSize]) {
      const browser = await chromium.launch({ executablePath: findChromium() });
      try {
        const page = await browser.newPage({
          baseURL: address,
          viewport: { width: 1440, height: 900 },
          serviceWorkers: 'block',
        });
        rows.push(await measure(page, browser));
      } finally {
        await browser.close();
      }
    }
    return rows;
  });
}

const fragmentFor = (source) => `#step=1&code=${encodeURIComponent(source)}`;
const sliderOf = (page) => page.getByRole('slider', { name: 'Step', exact: true });
const stepCount = async (page) => Number(await sliderOf(page).getAttribute('max'));
const editorOf = (page) => page.locator('.monaco-editor .view-lines').first();

async function visit(page, fragment) {
  await page.goto('about:blank');
  await page.goto(`./${fragment}`);
  await page.locator('[aria-label="Verdict"][aria-busy="false"]').waitFor();
}

/** The proportional set size of the tab's process, which holds the worker too. Linux only. */
async function tabMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const sizeOf = ({ id }) => Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]) * 1024;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(sizeOf));
}

/** Runs in the page: moves the slider, and waits until the sentence for that step is shown. */
function timeJump(slider, step) {
  const start = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(`.step-sentence[data-step="${step}"]`)) return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['data-step'] });
    // React notices a new value only when it is set through the prototype.
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, step);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

async function jumping(page, browser) {
  await visit(page, fragmentFor(countingLoop(1_000_000)));
  await editorOf(page).waitFor();
  const steps = await stepCount(page);
  const durations = [];
  for (let jump = 1; jump <= 30; jump++) {
    await page.waitForTimeout(200);
    durations.push(await sliderOf(page).evaluate(timeJump, 1 + ((jump * 618_033) % steps)));
  }
  const [slowest, memory] = [Math.max(...durations), await tabMemory(browser)];
  return {
    work: `Jumping to 30 steps of a ${steps.toLocaleString('en')}-step trace`,
    measured: `median ${ms(median(durations))}, slowest ${ms(slowest)}; tab ${megabytes(memory)}`,
    target: 'under 50 ms; under 500 MB',
    isMet: slowest < 50 && memory < 500e6,
  };
}

async function longTaskRow(page, work, act) {
  await editorOf(page).waitFor();
  await page.waitForTimeout(1500);
  const durations = await page.evaluateHandle(() => {
    const seen = [];
    new PerformanceObserver((list) => seen.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    return seen;
  });
  await act();
  const tasks = await durations.jsonValue();
  const measured = tasks.length === 0 ? 'none' : `${tasks.length}, the longest ${ms(Math.max(...tasks))}`;
  return { work, measured, target: `no main-thread task over ${LONG_TASK} ms`, isMet: tasks.length === 0 };
}

/** The busiest lesson is the one whose last picture has the most values in it. */
async function busiestLesson(page) {
  let busiest = { size: -1 };
  await visit(page, '#embed=1&code=fn main() {}');
  for (const name of readdirSync(LESSONS)) {
    const source = readFileSync(join(LESSONS, name), 'utf8');
    await page.goto(`./#embed=1&step=end&code=${encodeURIComponent(source)}`);
    await page.waitForTimeout(300);
    const size = await page.locator('.node').count();
    if (size > busiest.size) busiest = { size, name, source };
  }
  return busiest;
}

async function playing(page) {
  const { name, source } = await busiestLesson(page);
  await visit(page, fragmentFor(source));
  return longTaskRow(page, `Playing \`${name}\`, the busiest lesson, for 10 s`, async () => {
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await page.waitForTimeout(10_000);
  });
}

async function typing(page) {
  await page.goto(`./${fragmentFor(`${countingLoop('u64::MAX')}\n// `)}`);
  await editorOf(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  return longTaskRow(page, 'Typing while an endless loop runs', () =>
    page.keyboard.type('the loop starts again after each key', { delay: 150 }),
  );
}

async function firstVisit(page) {
  await page.addInitScript(() => {
    const marks = { diagram: '[aria-label="Stack"] .node', editor: '.monaco-editor .view-line' };
    new MutationObserver(() => {
      for (const [name, selector] of Object.entries(marks))
        if (document.querySelector(selector)) performance.mark(name);
    }).observe(document, { subtree: true, childList: true });
  });
  await visit(page, '');
  await page.locator('.monaco-editor .view-line').first().waitFor();
  const [diagram, editor] = await page.evaluate(() =>
    ['diagram', 'editor'].map((name) => performance.getEntriesByName(name)[0].startTime),
  );
  return {
    work: 'First visit',
    measured: `diagram at ${ms(diagram)}, Monaco at ${ms(editor)}`,
    target: 'diagram before Monaco',
    isMet: diagram < editor,
  };
}

async function embedSize(page) {
  const paths = new Set();
  page.on('request', (request) => request.url().startsWith('http') && paths.add(new URL(request.url()).pathname));
  await visit(page, '#embed=1&lesson=box-overflow');
  await page.waitForLoadState('networkidle');
  const sizeOf = (path) => gzipSync(readFileSync(join(ROOT, 'dist/site', path === '/' ? 'index.html' : path))).length;
  const bytes = [...paths].reduce((sum, path) => sum + sizeOf(path), 0);
  return {
    work: 'What an embed downloads, engine included',
    measured: `${Math.round(bytes / 1000)} kB gzipped`,
    target: 'at most 400 kB',
    isMet: bytes <= 400_000,
  };
}
