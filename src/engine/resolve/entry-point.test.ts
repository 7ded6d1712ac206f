import { describe, expect, test } from 'vitest';
import { runSnippet } from '../testing';

describe('a fragment', () => {
  test.each([
    ['statements among items', 'let a = twice(2);\nfn twice(x: u8) -> u8 { x * 2 }\nprintln!("{a}");', '4\n'],
    ['a module that names the root', 'const A: u8 = 1; mod m { pub const B: u8 = crate::A; } print!("{}", m::B)', '1'],
    ['`?` with no ending', 'let n: u8 = "7".parse()?;\nprint!("{n}");', '7'],
    ['a hidden `Ok`', 'let n: u8 = "7".parse()?;\nprint!("{n}");\n# Ok::<(), std::num::ParseIntError>(())', '7'],
    ['an error type that is no `Error`', 'Ok::<u8, ()>(1)?; print!("a"); Ok::<(), ()>(())', 'a'],
    ['`?` only in a closure', 'let f = || Some(Some(1)? + 1); print!("{:?}", f()); return;', 'Some(2)'],
    ['a last expression with a value', 'print!("a"); 1 + 2', 'a'],
    ['a `main` that a macro writes', 'macro_rules! m { () => { fn main() { print!("a") } } } m!();', 'a'],
    ['only items', 'struct Unused;', ''],
  ])('%s', (_, source, stdout) =>
    expect(runSnippet(source)).toMatchObject({ outcome: { kind: 'exit', exitCode: 0 }, stdout }),
  );

  test('an error from `?` ends it with exit code 1', () => {
    expect(runSnippet('"x".parse::<u8>()?;')).toMatchObject({ outcome: { kind: 'exit', exitCode: 1 } });
  });

  test('lines count from the top of the pasted text', () => {
    expect(runSnippet('Try this:\r\n\r\n```rust\r\n# let a = 1;\r\nassert_eq!(a, 2);\r\n```')).toMatchObject({
      outcome: { kind: 'panic', range: { line: 5 } },
    });
  });
});

describe('a file of tests', () => {
  test('runs them in order of name', () => {
    const { outcome, stdout } = runSnippet(`
      #[test] #[should_panic(expected = "boo")] fn panics() { panic!("boo{}", 1 + 1) }
      #[test] #[ignore] fn slow() { loop {} }
      #[cfg(test)] mod inner { #[test] fn returns() -> Result<(), String> { Ok(()) } }`);
    expect(outcome.kind).toBe('exit');
    expect(stdout.split('\n').slice(1, 4)).toEqual([
      'test inner::returns ... ok',
      'test panics ... ok',
      'test slow ... ignored',
    ]);
  });

  test('a failure is a panic at its own line', () => {
    const result = runSnippet('#[test] fn a() {\nassert!(1 > 2); }\n#[test] #[should_panic] fn b() { panic!() }');
    expect(result).toMatchObject({
      outcome: { kind: 'panic', range: { line: 2 }, message: 'assertion failed: 1 > 2' },
    });
  });

  test('each has a 2 MiB stack', () => {
    expect(runSnippet('#[test] fn a() { let big = [0u8; 3 << 20]; std::hint::black_box(&big); }').outcome.kind).toBe(
      'stack-overflow',
    );
  });

  test('beside a `main` they are left out', () => {
    expect(runSnippet('fn main() {} #[test] fn a() { missing() }').outcome.kind).toBe('exit');
  });
});
