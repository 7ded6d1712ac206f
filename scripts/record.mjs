// npm run record -- [--all] [FILE_OR_FOLDER...]
// Records what rustc does with each conformance program: the new and changed ones, or with --all every one.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadPrograms, ROOMY_STACK } from './conformance/corpus.mjs';
import { runWithRustc } from './conformance/rustc.mjs';

const MOST_HEAP_CALLS = 400;
/** The standard library promises nothing about how these allocate. */
const UNPROMISED_ALLOCATIONS = /thread|catch_unwind|Hash(Map|Set)|BTree|global_allocator/;

const probe = (name) => readFileSync(new URL(`conformance/probes/${name}.rs`, import.meta.url), 'utf8');

function runLoggingHeap(source, options) {
  const { result, probeLog } = runWithRustc(source.replace(/\bfn main\(/, 'fn program_main(') + probe('heap'), options);
  if (result.outcome === 'compile-error') throw new Error(`the heap probe does not build: ${result.message}`);
  const calls = probeLog.match(/.+/g)?.map((line) => line.split(' ').map(Number)) ?? [];
  const heap = calls.map(([fits, from, size]) => {
    if (!fits) return `fail ${size}`;
    if (from === 0) return `alloc ${size}`;
    return size === 0 ? `free ${from}` : `realloc ${from} ${size}`;
  });
  return { result, heap: result.outcome === 'exit' && heap.length <= MOST_HEAP_CALLS ? heap : undefined };
}

function peakStack(source, profile) {
  const { stderr = '' } = runWithRustc(source + probe('stack'), { profile, stack: ROOMY_STACK });
  return Number(/@stack (\d+)/.exec(stderr)?.[1]) || undefined;
}

/** rustc cannot see undefined behaviour, so the program's own labels say what and where it is. */
function labelledUndefined(source, kind) {
  const line = source.split('\n').findIndex((text) => text.includes('//~ UB')) + 1;
  if (line === 0) throw new Error('no line is marked //~ UB');
  return { outcome: 'ub', kind, line, modelLabelled: true };
}

function observe({ source, directives }) {
  const heapLimit = directives['heap-limit'];
  const { result } = runWithRustc(source, { execute: !directives.ub && !heapLimit });
  if (result?.outcome === 'compile-error') return result;
  if (directives.ub) return labelledUndefined(source, directives.ub);
  if (heapLimit) {
    const limited = runLoggingHeap(source, { env: { HEAP_LIMIT: heapLimit } });
    return { ...limited.result, heap: limited.heap };
  }
  if (directives.measure === 'stack') {
    result.peakStack = { debug: peakStack(source, 'debug'), release: peakStack(source, 'release') };
  }
  if (UNPROMISED_ALLOCATIONS.test(source)) return result;
  const roomy = runLoggingHeap(source, { stack: ROOMY_STACK });
  return roomy.result.exitCode === 0 ? { ...result, heap: roomy.heap } : result;
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
for (const program of loadPrograms(positionals).filter(({ sha, truth }) => values.all || truth?.sha !== sha)) {
  try {
    const truth = observe(program);
    writeFileSync(program.truthFile, `${JSON.stringify({ sha: program.sha, ...truth })}\n`);
    console.log(`${program.name}: ${truth.outcome}`);
  } catch (error) {
    console.error(`${program.name}: not recorded: ${error.message}`);
    process.exitCode = 1;
  }
}
