// Peak stack as a multiple of one large value, against figures measured with rustc.
import { describe, expect, test } from 'vitest';
import { runSnippet } from '../testing';

const SIZE = 2 ** 18;
const PRELUDE = `
use std::hint::black_box;
const N: usize = ${SIZE};
const TABLE: [u8; N] = [1; N];
struct Big { id: u64, data: [u8; N] }
impl Big {
    fn new() -> Big { Big { id: 1, data: [0; N] } }
    #[inline(never)]
    fn far() -> Big { Big { id: black_box(1), data: [0; N] } }
    fn looped() -> Big { let mut data = [0; N]; for i in (0..N).step_by(1000) { data[i] = i as u8; } Big { id: 1, data } }
}
#[inline(always)]
fn buffer(byte: u8) { let bytes = [byte; N]; black_box(&bytes); }
`;

function check(body: string, debug: number, release: number): void {
  const multiples = (['debug', 'release'] as const).map((profile) => {
    const { outcome, totals } = runSnippet(`${PRELUDE}fn main() { ${body} }`, { profile });
    expect(outcome.kind).toBe('exit');
    return Math.round(totals.peakStack / SIZE);
  });
  expect(multiples).toEqual([debug, release]);
}

describe('a value on its way to the heap', () => {
  test('a fill of one byte', () => check('black_box(Box::new([0u8; N]));', 1, 0));
  test('a fill loop', () => check('black_box(Box::new([1u32; N / 4]));', 1, 1));
  test('a constructor', () => check('black_box(Box::new(Big::new()));', 2, 0));
  test('a named value', () => check('let a = Big::new(); black_box(Box::new(a));', 3, 0));
  test('a value whose address has escaped', () =>
    check('let a = Big::new(); black_box(&a); black_box(Box::new(a));', 3, 2));
  test('a constructor that is not inlined', () => check('black_box(Box::new(Big::far()));', 2, 1));
  test('the same after the allocation', () =>
    check('let mut b = Box::<Big>::new_uninit(); unsafe { b.as_mut_ptr().write(Big::far()) }; black_box(b);', 2, 0));
  test('a constructor with a loop', () => check('black_box(Box::new(Big::looped()));', 3, 1));
  test("the library's own copies", () =>
    check('let mut b = Box::new_uninit(); b.write(Big::new()); black_box(b);', 5, 0));
  test('a fill through a pointer', () =>
    check('let mut b = Box::<Big>::new_uninit(); unsafe { (*b.as_mut_ptr()).data = [0; N] }; black_box(b);', 0, 0));
});

describe('slots', () => {
  test('of separate scopes are shared only in release', () =>
    check('{ let a = [1u8; N]; black_box(&a); } { let b = [2u8; N]; black_box(&b); }', 2, 1));
  test('of a branch that is not taken are reserved', () =>
    check('if black_box(false) { let a = [1u8; N]; black_box(&a); }', 1, 1));
  test('behind a constant condition are not', () => check('if false { let a = [1u8; N]; black_box(&a); }', 0, 0));
  test('in the middle of a chain of moves are merged', () =>
    check('let a = [1u8; N]; let b = a; let c = b; black_box(&c);', 2, 1));
  test('of functions that are always inlined add up', () => check('buffer(1); buffer(2); buffer(3);', 3, 1));
  test('are needed to index a constant', () => check('black_box(TABLE[black_box(1)]);', 1, 0));
  test('are not needed by a promoted borrow', () => check('black_box(&[0u8; N]);', 0, 0));
});

test('in release, `main` and the closure of a thread keep frames of their own', () => {
  const source = 'fn main() { let a = [1u8; 999]; std::thread::spawn(move || println!("{}", a[1])).join().unwrap(); }';
  const steps = (profile: 'debug' | 'release'): number => runSnippet(source, { profile }).stepCount;
  expect(steps('release')).toBeGreaterThan(steps('debug') / 2);
});

describe('small frames', () => {
  /** Bytes for each level of `source`, in which `DEPTH` stands for the number of levels. */
  function bytesPerLevel(source: string): number {
    const [shallow, deep] = [100, 200].map((depth) => runSnippet(source.replace('DEPTH', `${depth}`)).totals.peakStack);
    return (deep - shallow) / 100;
  }

  test('of a recursive sum', () => {
    expect(
      bytesPerLevel('fn sum(n: u64) -> u64 { if n == 0 { 0 } else { sum(n - 1) + n } } fn main() { sum(DEPTH); }'),
    ).toBe(48);
  });

  test('of the drop of a list', () => {
    const list =
      'struct Node(Option<Box<Node>>); fn main() { let mut n = Node(None); for _ in 0..DEPTH { n = Node(Some(Box::new(n))); } }';
    expect(bytesPerLevel(list)).toBe(96);
  });

  test('of the drop of a chain of boxed slices', () => {
    const chain =
      'struct Node(Box<[Node]>); fn main() { let mut n = Node(Box::new([])); for _ in 0..DEPTH { n = Node(Box::new([n])); } }';
    expect(bytesPerLevel(chain)).toBe(128);
  });

  test('of a function that boxes its own result', () => {
    const build =
      'struct Node(Option<Box<Node>>, u32); fn build(n: u32) -> Option<Box<Node>> { if n == 0 { return None; } Some(Box::new(Node(build(n - 1), n))) }';
    expect(bytesPerLevel(`${build} fn main() { std::mem::forget(build(DEPTH)); }`)).toBe(80);
  });
});
