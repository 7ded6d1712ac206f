// node scripts/measure-copies.mjs [TEXT]
// Measures the library's `#[boxlens::copies]` declarations against rustc. Each probe (or each that holds TEXT) hands
// a large value to a library function; its peak stack, in whole values, is compared with a real build's.
import { readFileSync } from 'node:fs';
import { ROOMY_STACK } from './conformance/corpus.mjs';
import { runWithRustc } from './conformance/rustc.mjs';
import { ensureBuilt } from './project.mjs';

/** `SIZE` in prelude.rs. */
const VALUE_BYTES = 2 ** 17;
const RELEASE_PREFIX = 'release: ';

const read = (name) => readFileSync(new URL(`library-copies/${name}`, import.meta.url), 'utf8');
const prelude = read('prelude.rs');
const lines = read('probes.txt')
  .split('\n')
  .filter((line) => line !== '' && !line.startsWith('#') && line.includes(process.argv[2] ?? ''));

function probesFor(profile) {
  const chosen = lines.filter((line) => line.startsWith(RELEASE_PREFIX) === (profile === 'release'));
  return chosen.map((line) => line.replace(RELEASE_PREFIX, ''));
}

function realPeaks(probes, profile) {
  const calls = probes.map((probe) => `measure(black_box(|| { ${probe}; }));`).join('\n');
  const { result } = runWithRustc(`${prelude}${read('measure.rs')}fn main() {\n${calls}\n}`, { profile });
  if (result.outcome !== 'exit') throw new Error(`rustc's run of the probes failed: ${JSON.stringify(result)}`);
  return result.stdout.trim().split('\n').map(Number);
}

ensureBuilt();
const { run } = await import('../dist/api.js');
let differences = 0;
for (const profile of ['debug', 'release']) {
  const probes = probesFor(profile);
  const peaks = realPeaks(probes, profile);
  for (const [index, probe] of probes.entries()) {
    const result = run(`${prelude}fn main() { ${probe}; }`, { stack: ROOMY_STACK, profile });
    const real = Math.round(peaks[index] / VALUE_BYTES);
    const ours = result.outcome === 'exit' ? Math.round(result.peakStack / VALUE_BYTES) : result.message;
    // The optimizer's choice varies with the code around a call, so a release declaration is an upper estimate.
    if (ours === real || (profile === 'release' && ours === real + 1)) continue;
    differences += 1;
    console.log(`${probe}\n    ${profile}: rustc ${real}, here ${ours}`);
  }
}
console.log(`${lines.length - differences} of ${lines.length} probes agree with rustc`);
process.exit(differences === 0 ? 0 : 1);
