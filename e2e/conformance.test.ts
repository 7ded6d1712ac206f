// Every program under programs/ against what rustc did with it, through the built API.
import { describe, expect, test } from 'vitest';
import { run } from '../dist/api.js';
import { compare } from '../scripts/conformance/compare.mjs';
import { loadPrograms, ROOMY_STACK } from '../scripts/conformance/corpus.mjs';
import knownMismatches from './known-mismatches.json';

const programs = loadPrograms();

describe.each(programs)('$name', (program) => {
  const { name, source, sha, truth, directives } = program;

  test('agrees with rustc, but for its known mismatches', () => {
    expect(truth?.sha, 'the program has changed: npm run record').toBe(sha);
    const mismatches = Object.entries(compare(program, run)).filter(([, difference]) => difference);
    const columns = mismatches.map(([column]) => column);
    expect(columns, mismatches.join('\n')).toEqual(Object.keys(knownMismatches[name] ?? {}));
  });

  // Release turns off overflow checks and `debug_assertions`, so a program that prints those must differ.
  const showsItsProfile = source.includes('debug_assertions') || truth?.stdout?.includes(' with overflow');
  if (truth?.outcome === 'exit' && !showsItsProfile) {
    test('prints the same in release', () => {
      const options = { profile: 'release', stack: ROOMY_STACK, heapLimit: directives['heap-limit'] };
      expect(run(source, options)).toMatchObject({ outcome: 'exit', exitCode: truth.exitCode, stdout: truth.stdout });
    });
  }
});

test('every known mismatch names a program and gives a reason', () => {
  for (const [name, reasons] of Object.entries(knownMismatches)) {
    expect(programs.map((program) => program.name)).toContain(name);
    for (const reason of Object.values(reasons)) expect(reason.length).toBeGreaterThan(20);
  }
});
