// Half-typed and mangled programs must get an answer, and never a fault of ours. FUZZ_RUNS makes the search longer.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadPrograms } from '../scripts/conformance/corpus.mjs';
import { DEFAULT_SETTINGS } from '../src/common/settings';
import { finish, Run } from '../src/engine';
import { describeStep } from '../src/explain';

const SEARCH = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
  endOnFailure: true,
};
const WORK = 250_000;

const tokens = fc.constantFrom(
  ...loadPrograms().map(({ source }) => source.match(/\s*(?:\/\/.*\n|"(?:[^"\\]|\\.)*"|\w+|\S)/g)),
);
const position = fc.noBias(fc.nat());
const isWord = (token) => /^\s*\w/.test(token);

const MUTATIONS = {
  truncate: (all, at) => all.slice(0, at),
  remove: (all, at) => all.toSpliced(at, 1),
  repeat: (all, at) => all.toSpliced(at, 0, all[at]),
  // A word for a word often still parses, and so reaches the later phases.
  replace: (all, at, other) =>
    all.with(at, ` ${all.slice(other).find((token) => isWord(token) === isWord(all[at])) ?? ''}`),
  removeStatement: (all, at) => {
    const ends = [...all.keys()].filter((index) => index >= at && all[index] === ';');
    return ends.length < 2 ? all : all.toSpliced(ends[0], ends[1] - ends[0]);
  },
};

test.each(Object.entries(MUTATIONS))('%s', { timeout: 0 }, (_, mutate) => {
  fc.assert(
    fc.property(
      fc.noBias(tokens),
      position,
      position,
      fc.constantFrom('debug', 'release'),
      (all, at, other, profile) => {
        const source = mutate(all, at % all.length, other % all.length).join('');
        const run = new Run(source, { ...DEFAULT_SETTINGS, profile, runAnyway: true });
        finish(run.proceed(WORK));
        const { outcome, stepCount } = run.summary();
        expect(outcome.kind, `${outcome.stack}\n${source}`).not.toBe('internal-error');
        expect(run.hints().hovers).toBeInstanceOf(Array);
        if (stepCount > 0)
          expect(describeStep(run.trace.snapshot(other % stepCount)), source).not.toMatch(/undefined`|NaN B/);
      },
    ),
    SEARCH,
  );
});
