import { describe, expect, it } from 'vitest';
import { runSnippet } from '../testing';

function check(source: string, stdout: string): void {
  expect(runSnippet(source)).toMatchObject({ outcome: { kind: 'exit', exitCode: 0 }, stdout });
}

describe('numbers', () => {
  it.each([
    ['(1u64 << 53) + 1', '9007199254740993'],
    ['u64::MAX / 3 % 1000', '205'],
    ['0x9e37_79b9_7f4a_7c15u64.wrapping_mul(3) >> 7', '123089065502031592'],
    ['(-1i64 << 53) ^ 1', '-9007199254740991'],
    ['!0u64 & (1 << 40)', '1099511627776'],
    ['i128::MIN.wrapping_sub(1)', '170141183460469231731687303715884105727'],
    ['(-7i32 / 2, -7i32 % 2, -6i32 % 2, 0i32 * -1)', '(-3, -1, 0, 0)'],
    ['(300i32 as u8, -1i8 as u64, u64::MAX as i32)', '(44, 18446744073709551615, -1)'],
    ['(1e30f64 as i64, -1.5f32 as u8, f64::NAN as i32)', '(9223372036854775807, 0, 0)'],
    ['(16777217u32 as f32, 0.1f32 + 0.2)', '(16777216.0, 0.3)'],
    ['(0x81u8.rotate_left(1), 1u64.rotate_right(1), 1u16.swap_bytes())', '(3, 9223372036854775808, 256)'],
    ['((-1i16).count_ones(), 0u32.leading_zeros(), 8u128.trailing_zeros())', '(16, 32, 3)'],
    ['(0.1f64.mul_add(10.0, -1.0), (-2.5f64).round(), 2.5f64.round_ties_even())', '(5.551115123125783e-17, -3.0, 2.0)'],
  ])('%s', (expression, value) => check(`println!("{:?}", ${expression});`, `${value}\n`));
});

describe('loops, whose code is optimized', () => {
  it('reads operands before it overwrites them', () => {
    check('let mut p = (1u64, 1u64); for _ in 0..9 { p = (p.1, p.0 + p.1); } println!("{p:?}");', '(55, 89)\n');
  });

  it('blames the user for a panic in an inlined function, and unwinds from it', () => {
    const { outcome, stdout } = runSnippet(`struct D; impl Drop for D { fn drop(&mut self) { println!("drop"); } }
      fn main() { let v = vec![1]; for i in 0..2 { let _d = D;
        v.get(i).unwrap(); } }`);
    expect(outcome).toMatchObject({ kind: 'panic', range: { line: 3 } });
    expect(stdout).toBe('drop\ndrop\n');
  });
});

describe('constants', () => {
  it('keeps the pointers between statics, functions and vtables', () => {
    check(
      `struct Node(u8, &'static Node);
      static A: Node = Node(1, &B); static B: Node = Node(2, &A);
      const F: &[(fn(u8) -> u8, &dyn std::fmt::Debug)] = &[(|x| x + 1, &Some("s"))];
      static mut M: &mut [u8] = &mut [1, 2];
      fn main() { unsafe { M[1] = 9; println!("{} {} {:?} {}", A.1.1.1.0, F[0].0(1), F[0].1, M[1]); } }`,
      '2 2 Some("s") 9\n',
    );
  });

  it('holds a gigabyte static', () => {
    check('static S: [Option<&u8>; 1 << 27] = [None; 1 << 27]; fn main() { println!("{:?}", S[5]); }', 'None\n');
  });

  it.each([
    ['E0080', 'const X: u8 = 200 + 100;'],
    ['E0080', 'const X: u8 = panic!("no");'],
    ['E0391', 'const X: u8 = Y; const Y: u8 = X;'],
  ])('reports %s for %s', (code, items) => {
    expect(runSnippet(`${items} fn main() { let _x = X; }`).outcome).toMatchObject({ problems: [{ code }] });
  });
});

describe('endings', () => {
  it('loses an unfinished line in an abort, but not at an exit', () => {
    expect(runSnippet('print!("a\\nb"); std::process::abort();').stdout).toBe('a\n');
    expect(runSnippet('print!("a\\nb"); std::process::exit(3);').stdout).toBe('a\nb');
  });

  it('aborts when a destructor panics during unwinding', () => {
    const source = 'struct D; impl Drop for D { fn drop(&mut self) { panic!() } } fn main() { let _d = D; panic!() }';
    expect(runSnippet(source).outcome.kind).toBe('abort');
  });

  it('overflows on endless recursion', () => {
    expect(runSnippet('fn f() { f() } fn main() { f() }', { stack: 2 ** 20 }).outcome.kind).toBe('stack-overflow');
  });

  it('refuses an allocation that no machine could grant', () => {
    expect(runSnippet('vec![0u8; 1 << 50];').outcome).toMatchObject({ kind: 'alloc-abort', size: 2 ** 50 });
  });

  it('limits output', () => {
    const { outcome } = runSnippet('let s = "x".repeat(1 << 20); loop { print!("{s}"); }');
    expect(outcome).toMatchObject({ kind: 'limit', limit: '4 MiB of output' });
  });
});

describe('foreign functions', () => {
  it('has the C allocator', () => {
    const { outcome, stdout } = runSnippet(`unsafe extern "C" {
        fn calloc(count: usize, size: usize) -> *mut u8; fn free(p: *mut u8); fn strlen(p: *const u8) -> usize;
      }
      fn main() { unsafe { let p = calloc(4, 1); *p = 65; println!("{}", strlen(p)); free(p); free(p); } }`);
    expect(stdout).toBe('1\n');
    expect(outcome).toMatchObject({ kind: 'ub', ubKind: 'dangling' });
  });

  it.each(['fn getpid() -> i32', 'fn abs() -> i32'])('says that it lacks `%s`', (declaration) => {
    const name = /fn (\w+)/.exec(declaration)![1];
    const { outcome } = runSnippet(`unsafe extern "C" { safe ${declaration}; } fn main() { ${name}(); }`);
    expect(outcome.kind).toBe('unsupported');
  });
});

describe('threads', () => {
  it('lets a spinning thread wait for another', () => {
    check(
      `use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
      static DONE: AtomicBool = AtomicBool::new(false);
      fn main() { std::thread::spawn(|| DONE.store(true, SeqCst)); while !DONE.load(SeqCst) {} println!("done"); }`,
      'done\n',
    );
  });

  it('wakes sleepers in order of their deadlines', () => {
    check(
      `let nap = |ms| std::thread::spawn(move || { std::thread::sleep(std::time::Duration::from_millis(ms)); print!("{ms} "); });
      for handle in [nap(30), nap(10), nap(20)] { handle.join().unwrap(); }`,
      '10 20 30 ',
    );
  });

  it('reports a deadlock', () => {
    const { outcome } = runSnippet('let m = std::sync::Mutex::new(1); let _a = m.lock();\nlet _b = m.lock();');
    expect(outcome).toMatchObject({ kind: 'limit', isDeadlock: true, range: { line: 2 } });
  });
});
