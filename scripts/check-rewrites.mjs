// node scripts/check-rewrites.mjs [FILE_OR_FOLDER...]
// Compiles each rewrite that the engine offers with the real rustc. It must run to the end on 8 MiB, and print
// what the original prints on a roomy stack. Overflows with no rewrite are listed.
import { join } from 'node:path';
import { loadPrograms, PROGRAMS, ROOMY_STACK } from './conformance/corpus.mjs';
import { runWithRustc } from './conformance/rustc.mjs';
import { ensureBuilt } from './project.mjs';

ensureBuilt();
const { run } = await import('../dist/api.js');
const paths =
  process.argv.length > 2 ? process.argv.slice(2) : ['placement', 'reports'].map((name) => join(PROGRAMS, name));
const counts = { passed: 0, failed: 0 };
for (const { name, source, truth } of loadPrograms(paths)) {
  const { outcome, rewrite } = run(source);
  if (!rewrite) {
    if (outcome === 'stack-overflow') console.log(`no rewrite  ${name}`);
    continue;
  }
  const original =
    truth?.outcome === 'exit'
      ? truth
      : runWithRustc(source, { stack: ROOMY_STACK, env: { RUST_MIN_STACK: ROOMY_STACK } }).result;
  const { result } = runWithRustc(rewrite);
  const holds = result.outcome === 'exit' && result.stdout === original.stdout;
  counts[holds ? 'passed' : 'failed'] += 1;
  console.log(holds ? `holds       ${name}` : `FAILS       ${name}: ${JSON.stringify(result)}`);
}
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 ? 1 : 0;
