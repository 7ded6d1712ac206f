// The benchmark's rows that need no browser.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../dist/api.js';
import { loadPrograms } from '../conformance/corpus.mjs';
import { runWithRustc } from '../conformance/rustc.mjs';
import { COMMAND, ROOT } from '../project.mjs';
import { median, medianTime, megabytes, ms, time, times } from './figures.mjs';
import { boxMoveAndClone, countingLoop, manyBoxes, manyLines, rawPointerLoop } from './programs.mjs';

/** How many programs rustc compiles. All of them would take minutes. */
const RUSTC_SAMPLE = 40;

export function* engineRows() {
  yield warmCorpus();
  yield coldLesson();
  yield longLoop();
  yield hugeValue();
  yield scaling('loop iterations', countingLoop, 200_000);
  yield scaling('allocations', manyBoxes, 10_000);
  yield scaling('source lines', manyLines, 300);
}

function inOwnProcess(source, { options = {}, repeats = 3 } = {}) {
  const input = JSON.stringify({ source, options, repeats });
  return JSON.parse(execFileSync(process.execPath, [join(ROOT, 'scripts/bench/one-program.mjs')], { input }));
}

function warmCorpus() {
  const programs = loadPrograms();
  const runAll = () =>
    programs.map(({ source, directives }) => time(() => run(source, { heapLimit: directives['heap-limit'] })));
  runAll();
  const ours = median(runAll());
  // A program with undefined behaviour may hang or crash when it really runs.
  const safe = programs.filter(({ directives }) => !directives.ub);
  const sample = safe.filter((_, index) => index % Math.ceil(safe.length / RUSTC_SAMPLE) === 0);
  const rustc = median(sample.map(({ source }) => time(() => runWithRustc(source))));
  return {
    work: `Source to verdict and trace, warm, median of ${programs.length} programs`,
    measured: `${ms(ours)}; rustc ${ms(rustc)} on ${sample.length} of them; ${times(rustc / ours)} faster`,
    target: '20× faster than rustc',
    isMet: rustc / ours >= 20,
  };
}

function coldLesson() {
  const file = join(ROOT, 'src/lessons/programs/new-uninit.rs');
  const ours = medianTime(9, () => execFileSync(process.execPath, [COMMAND, 'run', file]));
  const node = medianTime(9, () => execFileSync(process.execPath, ['--eval', '']));
  const rustc = medianTime(9, () => runWithRustc(readFileSync(file, 'utf8')));
  return {
    work: '`boxlens run` of the `new-uninit` lesson, cold, whole process',
    measured: `${ms(ours)}, of which Node's own start is ${ms(node)}; rustc ${ms(rustc)}`,
    target: 'faster than rustc',
    isMet: ours < rustc,
  };
}

function longLoop() {
  const source = rawPointerLoop(2 ** 20);
  const ours = inOwnProcess(source).duration;
  const rustc = medianTime(3, () => runWithRustc(source));
  return {
    work: 'Writing 1,048,576 elements through a raw pointer',
    measured: `${ms(ours)}; rustc ${ms(rustc)}; ${times(ours / rustc)}`,
    target: 'within 3× of rustc',
    isMet: ours <= 3 * rustc,
  };
}

function hugeValue() {
  const settings = { options: { stack: '4GiB' }, repeats: 101 };
  const [small, huge] = [2 ** 10, 2 ** 30].map((bytes) => inOwnProcess(boxMoveAndClone(bytes), settings));
  return {
    work: 'Boxing, moving and cloning 1 GiB, against 1 KiB',
    measured: `${ms(huge.duration)} against ${ms(small.duration)}; ${megabytes(huge.memory)}`,
    target: 'within 2×; under 200 MB',
    isMet: huge.duration <= 2 * small.duration && huge.memory < 200e6,
  };
}

function scaling(noun, program, count) {
  const [small, large] = [count, 10 * count].map((size) => inOwnProcess(program(size)));
  const [slower, larger] = [large.duration / small.duration, large.memory / small.memory];
  return {
    work: `${(10 * count).toLocaleString('en')} ${noun}, against a tenth of that`,
    measured: `${times(slower)} the time (${ms(large.duration)}); ${times(larger)} the memory (${megabytes(large.memory)})`,
    target: 'within 12× both',
    isMet: slower <= 12 && larger <= 12,
  };
}
