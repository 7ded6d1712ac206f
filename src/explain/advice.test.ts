import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../common/settings';
import { finish, runProgram } from '../engine';
import { advise, verdictOf } from '.';

const start = (source, settings = {}) => runProgram(source, { ...DEFAULT_SETTINGS, ...settings });
const adviceOn = (source) => finish(advise(start(source)));
const BIG = 'const N: usize = 9 << 20;\nstruct Big { id: u64, data: [u8; N] }\n';

describe('a rewrite', () => {
  test.each([
    [
      'an array',
      'fn main() {\n    let b = Box::new([7u8; 9 << 20]);\n    println!("{}", b[5]);\n}',
      'let b: Box<[u8; 9 << 20]> = vec![7u8; 9 << 20]',
    ],
    [
      'an array of what is not Debug',
      '#[derive(Clone, Copy)] struct P(u64);\nfn main() { println!("{}", Box::new([P(1); 2 << 20])[9].0); }',
      'unwrap_or_else',
    ],
    [
      'an array of a constant',
      'struct C([u8; 1024]);\nconst E: C = C([3; 1024]);\nfn main() { let b = Box::new([E; 9000]); println!("{}", b[7].0[1]); }',
      'for i in 0..9000',
    ],
    [
      'a struct literal',
      `${BIG}fn main() { let b = Box::new(Big { id: 1, data: [0; N] }); println!("{}", b.id); }`,
      '// SAFETY:',
    ],
    [
      'nested structs, tuples and arrays',
      `struct In { grid: [[u32; 2048]; 1024] }\nstruct Out { name: String, pair: (u8, In) }
fn main() { let b = Box::new(Out { name: "n".into(), pair: (1, In { grid: [[5; 2048]; 1024] }) }); println!("{} {}", b.name, b.pair.1.grid[1023][2047]); }`,
      '(*place).pair.1.grid[0]',
    ],
    [
      'a constructor inside a constructor',
      `${BIG}struct Outer { big: Big }\nimpl Big { fn new(id: u64) -> Self { println!("new"); Self { id, data: [1; N] } } }
fn outer() -> Outer { Outer { big: Big::new(4) } }\nfn main() { let b = Box::new(outer()); println!("{}", b.big.id); }`,
      'Big::new_in_place(4, &raw mut (*place).big)',
    ],
    [
      "a trait's constructor",
      `${BIG}impl Default for Big { fn default() -> Self { Big { id: 2, data: [0; N] } } }\nfn main() { let b: Box<Big> = Box::new(Default::default()); println!("{}", b.id); }`,
      'Big::default_boxed()',
    ],
    [
      'a generic constructor',
      'struct Buf<const N: usize>([u8; N]);\nimpl<const N: usize> Buf<N> { fn new() -> Self { Buf([0; N]) } }\nfn main() { println!("{}", Box::new(Buf::<{ 9 << 20 }>::new()).0.len()); }',
      'Buf::<{ 9 << 20 }>::new_boxed()',
    ],
    [
      'a constructor that is generic in its element, and ends in `return`',
      'struct R<T>([T; 2 << 20]);\nfn r<T: Copy>(x: T) -> R<T> { return R([x; 2 << 20]); }\nfn main() { println!("{}", Box::new(r(1u64)).0[9]); }',
      'MaybeUninit<T>',
    ],
    [
      'names that are taken',
      `${BIG}fn main() { let place = 3; let b = Box::new(Big { id: place, data: [0; N] }); println!("{}", b.id); }`,
      'place2',
    ],
    [
      'a spawned thread',
      'fn main() { std::thread::spawn(|| Box::new([0u8; 3 << 20]).len()).join().unwrap(); }',
      'vec![0u8; 3 << 20]',
    ],
  ])('is offered for %s', (_, source, expected) => {
    const { rewrite } = adviceOn(source);
    expect(rewrite?.source).toContain(expected);
    expect(rewrite.totals.peakStack).toBeLessThan(64 * 1024);
  });

  test('is offered for a large temporary that fits', () => {
    expect(adviceOn('let b = Box::new([0u8; 1 << 20]);').rewrite.source).toContain('try_into');
  });

  test('is not offered when the program would still overflow, or has nothing large', () => {
    expect(adviceOn('let b = Box::new([0u8; 1 << 20]); let a = [1u8; 9 << 20];').rewrite).toBeUndefined();
    expect(adviceOn('let b = Box::new([0u8; 64]);').rewrite).toBeUndefined();
  });
});

test.each([
  [
    'const T: [u8; 9 << 20] = [1; 9 << 20];\nfn main() { let i = std::hint::black_box(1); let x = T[i]; }',
    'a `static`',
  ],
  ['fn f(a: [u8; 5 << 20]) {}\nfn main() { let a = [0; 5 << 20]; f(a); }', 'by reference'],
  ['enum M { Quit, Frame([u8; 9 << 20]) }\nfn main() { let m = M::Quit; }', '`Frame` variant'],
  [`${BIG}fn main() { let b = Big { id: 1, data: [0; N] }; }`, '`data` field'],
  [
    'struct L(Option<Box<L>>);\nfn main() { let mut l = L(None); for _ in 0..200_000 { l = L(Some(Box::new(l))); } }',
    'Drop iteratively',
  ],
  ['fn f(n: u64) -> u64 { f(n + 1) + 1 }\nfn main() { f(0); }', 'base case'],
  [
    'fn main() { std::thread::spawn(|| { let a = [1u8; 3 << 20]; }).join().unwrap(); }',
    'give the thread a larger stack',
  ],
])('advice fits the cause: %s', (source, expected) => {
  expect(adviceOn(source).tips.join('\n')).toContain(expected);
});

test('an overflow comes with a stack that is big enough', () => {
  const source = 'fn main() { let a = [1u8; 9 << 20]; let b = a; }';
  expect(start(source, adviceOn(source).roomySettings).summary().outcome.kind).toBe('exit');
});

test('a program that fits only in release is told that Rust does not promise it', () => {
  const verdict = finish(verdictOf(start('std::hint::black_box(Box::new([0u8; 9 << 20]));', { profile: 'release' })));
  expect(verdict.summary).toContain('does not promise');
});

test('unsupported Rust links to the Playground', () => {
  const verdict = finish(verdictOf(start('fn main() { std::fs::read("a").unwrap(); }')));
  expect(new URL(verdict.playgroundUrl).searchParams.get('code')).toContain('std::fs::read');
});
