// Damaged programs must end in a diagnostic, a gap or a limit. Set FUZZ_RUNS and FUZZ_SEED for a longer search.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompileError, LimitError, UnsupportedError } from '../source/diagnostic';
import { SourceFile } from '../source/span';
import { resolveProgram } from '.';

const programs = Object.values(
  import.meta.glob<string>('../../../e2e/programs/{language,accepts}/*.rs', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
).map((text) => text.split(/(\w+|\S)/).filter(Boolean));

const SPLICES =
  `( ) [ ] { } < > :: ; , . .. ! # $ $( )* & | = => ' " _ @ ? self Self super crate fn impl dyn let mut pub use mod as
  const macro_rules! 0.0 'a r# # [cfg] #[derive(Default)] \\ \u00a0 é \ud800`.split(/[ \n]+/);

const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(3),
  inserted: fc.oneof(fc.constantFrom('', ...SPLICES), fc.nat()),
});

/** A number stands for another word of the same program. */
const damagedProgram = fc
  .tuple(fc.nat(programs.length - 1), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([index, edits]) => {
    const words = [...programs[index]];
    for (const { at, removed, inserted } of edits) {
      words.splice(
        at % words.length,
        removed,
        typeof inserted === 'string' ? inserted : words[inserted % words.length],
      );
    }
    return words.join('');
  });

function unexpectedError(text: string): unknown {
  try {
    resolveProgram(new SourceFile('main.rs', text, true), { debugAssertions: true });
    return undefined;
  } catch (error) {
    return [CompileError, UnsupportedError, LimitError].some((expected) => error instanceof expected)
      ? undefined
      : error;
  }
}

const settings = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 500),
  seed: Number(process.env.FUZZ_SEED ?? 1),
  endOnFailure: true,
};

test('edited programs never crash the front end', { timeout: 600_000 }, () => {
  fc.assert(
    fc.property(damagedProgram, (text) => {
      expect(unexpectedError(text)).toBeUndefined();
    }),
    settings,
  );
});

test('arbitrary runs of tokens never crash the front end', { timeout: 600_000 }, () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('a', 'm!', '1', ...SPLICES), { maxLength: 12 }), (words) => {
      expect(unexpectedError(words.join(' '))).toBeUndefined();
    }),
    settings,
  );
});
