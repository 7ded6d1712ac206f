// The bundled crates behave as the real ones do.
import { describe, expect, test } from 'vitest';
import type { Settings } from '../../common/settings';
import { runSnippet } from '../testing';

/** Runs a fragment whose own assertions must hold, and returns what it printed. */
function check(source: string, settings: Partial<Settings> = {}): string {
  const { outcome, stdout, totals } = runSnippet(source, settings);
  expect(outcome).toMatchObject({ kind: 'exit' });
  expect(totals.leakedBytes).toBe(0);
  return stdout;
}

const outcomeOf = (source: string, settings: Partial<Settings> = {}): string =>
  runSnippet(source, settings).outcome.kind;

describe('copyless', () => {
  test('allocates first and fills later', () => {
    const output = check(`
      use copyless::{BoxHelper, VecHelper};
      drop(Box::<[u64; 4]>::alloc());
      let boxed = Box::alloc().init(String::from("late"));
      let mut list = Vec::new();
      let index = list.alloc().init(1);
      list.entry(1).set(2);
      list.entry(0).set(3);
      println!("{boxed} {index} {list:?}");`);
    expect(output).toBe('late 0 [3, 2]\n');
  });

  test('panics for an entry past the length', () => {
    expect(outcomeOf('use copyless::VecHelper; vec![1].entry(2).set(0);')).toBe('panic');
  });

  test('spares the stack only in release', () => {
    const source = 'use copyless::BoxHelper; std::hint::black_box(Box::alloc().init([0u8; 16 << 20]));';
    expect(outcomeOf(source)).toBe('stack-overflow');
    expect(outcomeOf(source, { profile: 'release' })).toBe('exit');
  });
});

describe('place', () => {
  const prelude = 'use place::place; use std::mem::MaybeUninit;';

  test('writes the fields in the order written', () => {
    const output = check(`${prelude}
      #[derive(Debug)] struct Pair(u8, char);
      #[derive(Debug)] struct Point { x: u8, y: u8, z: u8 }
      let noisy = |n: u8| { print!("{n} "); n };
      let z = 3;
      let mut boxed = Box::<Point>::new_uninit();
      let mut pair = MaybeUninit::uninit();
      println!("{:?} {:?}", place!(*boxed, Point { y: noisy(2), x: noisy(1), z }), place!(pair, Pair(4, 'p')));`);
    expect(output).toBe("2 1 Point { x: 1, y: 2, z: 3 } Pair(4, 'p')\n");
  });

  test('needs every field', () => {
    const source = `${prelude} struct P { x: u8, y: u8 } let mut p = MaybeUninit::uninit(); place!(p, P { x: 1 });`;
    expect(outcomeOf(source)).toBe('compile-error');
  });

  test('needs stack for the fields, but not for the whole', () => {
    const withField = (mebibytes: number): string => `${prelude}
      struct Big { data: [u8; ${mebibytes} << 20] }
      let mut boxed = Box::<Big>::new_uninit();
      place!(*boxed, Big { data: [0; ${mebibytes} << 20] });`;
    expect(outcomeOf(withField(6))).toBe('exit');
    expect(outcomeOf(withField(9))).toBe('stack-overflow');
  });
});

describe('bytemuck', () => {
  test('makes a huge zeroed value without the stack', () => {
    const output = check(`
      use bytemuck::{Zeroable, zeroed_box, zeroed_slice_box, zeroed_vec};
      struct Grid { cells: [u32; 1 << 24] }
      unsafe impl Zeroable for Grid {}
      let grid: Box<Grid> = zeroed_box();
      println!("{} {:?} {:?}", grid.cells[77], zeroed_vec::<f32>(2), zeroed_slice_box::<bool>(1));`);
    expect(output).toBe('0 [0.0, 0.0] [false]\n');
  });

  test('fails with an error or a panic, never an abort', () => {
    const settings = { heapLimit: 100 };
    expect(check('print!("{:?}", bytemuck::try_zeroed_box::<[u8; 200]>().err());', settings)).toBe('Some(())');
    expect(outcomeOf('bytemuck::zeroed_box::<[u8; 200]>();', settings)).toBe('panic');
  });
});

describe('smallvec', () => {
  const prelude = 'use smallvec::{SmallVec, smallvec};';

  test('has the sizes of the real type', () => {
    const sizes = ['[u8; 8]', '[u8; 16]', '[u32; 4]', '[u64; 4]'].map((array) => `size_of::<SmallVec<${array}>>()`);
    expect(check(`${prelude} print!("{:?}", [${sizes.join(', ')}]);`)).toBe('[24, 32, 32, 48]');
  });

  test('spills to a power of two, and can move back', () => {
    const output = check(`${prelude}
      let mut words: SmallVec<[String; 2]> = smallvec!["a".into(), "b".into()];
      for _ in 0..4 {
          print!("{} {}, ", words.spilled(), words.capacity());
          words.push("c".into());
      }
      words.retain(|word| word != "c");
      words.shrink_to_fit();
      let exact = SmallVec::<[u8; 2]>::with_capacity(5);
      print!("{} {:?} {}", words.spilled(), words.clone().into_vec(), exact.capacity());`);
    expect(output).toBe('false 2, true 4, true 4, true 8, false ["a", "b"] 5');
  });

  test('edits and iterates as a vector does', () => {
    const output = check(`${prelude}
      let mut numbers: SmallVec<[u8; 4]> = smallvec![7; 3];
      numbers.insert(1, 1);
      numbers.extend_from_slice(&[2, 3]);
      numbers[0] = numbers.remove(2) + numbers.swap_remove(1);
      numbers.sort();
      print!("{:?}", numbers.into_iter().rev().collect::<SmallVec<[u8; 8]>>());`);
    expect(output).toBe('[8, 7, 3, 2]');
  });
});

describe('rune::alloc', () => {
  const prelude = 'use rune::alloc::{self, Box, Error, String, Vec, clone::TryClone, limit, try_vec};';

  test('charges blocks, refunds frees, and restores the budget', () => {
    const output = check(`${prelude}
      limit::with(100, || {
          let boxed = Box::try_new([0u8; 64]).unwrap();
          let free = vec![0u8; 500];
          let refused = boxed.len() + free.len() > 0 && Box::try_new([0u8; 64]).is_err();
          print!("{} {refused} ", limit::get());
          drop(boxed);
          print!("{} ", limit::get());
      }).call();
      print!("{}", limit::get() == usize::MAX);`);
    expect(output).toBe('36 true 100 true');
  });

  test('charges both buffers while a vector grows', () => {
    const output = check(`${prelude}
      let fill = |mut numbers: Vec<u32>| (0..256).try_for_each(|n| numbers.try_push(n));
      let grown = limit::with(1024, || fill(Vec::new())).call();
      let reserved = limit::with(1024, || fill(Vec::try_with_capacity(256)?)).call();
      print!("{} {reserved:?}", matches!(grown, Err(Error::AllocError { .. })));`);
    expect(output).toBe('true Ok(())');
  });

  test('converts among boxes, vectors and strings', () => {
    const output = check(`${prelude}
      fn main() -> alloc::Result<()> {
          limit::with(1000, || {
              let slice: Box<[u32]> = try_vec![1, 2, 3].try_into_boxed_slice()?;
              let mut text = String::from(Box::<str>::try_from("hi")?);
              text.try_push('!')?;
              let adopted = Box::from_std(std::boxed::Box::new(0u64))?;
              let zeros = try_vec![0u16; 2];
              print!("{:?} {text} {adopted} {zeros:?} ", Vec::from(slice.try_clone()?));
              print!("{}", limit::get());
              Ok(())
          }).call()
      }`);
    expect(output).toBe('[1, 2, 3] hi! 0 [0, 0] 968');
  });
});
