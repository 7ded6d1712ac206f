// node scripts/measure-copies.mjs [TEXT]
// Measures the library's `#[boxlens::copies]` declarations against rustc. Each probe (or each that holds TEXT) hands
// a large value to a library function; its peak stack in a debug build, in whole values, must be the same in both.
import { readFileSync } from 'node:fs';
import { ROOMY_STACK } from './conformance/corpus.mjs';
import { runWithRustc } from './conformance/rustc.mjs';
import { ensureBuilt } from './project.mjs';

/** `SIZE` in prelude.rs. */
const VALUE_BYTES = 2 ** 17;

const read = (name) => readFileSync(new URL(`library-copies/${name}`, import.meta.url), 'utf8');
const prelude = read('prelude.rs');
const probes = read('probes.txt')
  .split('\n')
  .filter((line) => line !== '' && !line.startsWith('#') && line.includes(process.argv[2] ?? ''));

function realPeaks() {
  const calls = probes.map((probe) => `measure(|| { ${probe}; });`).join('\n');
  const { result } = runWithRustc(`${prelude}${read('measure.rs')}fn main() {\n${calls}\n}`);
  if (result.outcome !== 'exit') throw new Error(`rustc's run of the probes failed: ${JSON.stringify(result)}`);
  return result.stdout.trim().split('\n').map(Number);
}

ensureBuilt();
const { run } = await import('../dist/api.js');
const peaks = realPeaks();
let differences = 0;
for (const [index, probe] of probes.entries()) {
  const result = run(`${prelude}fn main() { ${probe}; }`, { stack: ROOMY_STACK });
  const real = Math.round(peaks[index] / VALUE_BYTES);
  const ours = result.outcome === 'exit' ? Math.round(result.peakStack / VALUE_BYTES) : result.message;
  if (ours === real) continue;
  differences += 1;
  console.log(`${probe}\n    rustc ${real}, here ${ours}`);
}
console.log(`${probes.length - differences} of ${probes.length} probes agree with rustc`);
process.exit(differences === 0 ? 0 : 1);
