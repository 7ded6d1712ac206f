import { describe, expect, it } from 'vitest';
import { runSnippet } from '../testing';

const PRELUDE = 'use std::{alloc::*, mem::{self, ManuallyDrop, MaybeUninit}, ptr::{self, NonNull}, rc::Rc, slice};';

function run(body: string): ReturnType<typeof runSnippet> {
  return runSnippet(`${PRELUDE} fn main() { unsafe {\n${body}\n} }`);
}

/** The undefined behaviour must be on the last line of `body`. */
function check(kind: string, body: string): void {
  const line = body.split('\n').length + 1;
  expect(run(body).outcome).toMatchObject({ kind: 'ub', ubKind: kind, range: { line } });
}

describe('undefined behaviour', () => {
  it.each([
    'let p: *const u8 = ptr::null();\nlet _x = *p;',
    'let p: *const (u64, u64) = ptr::null();\nlet _x = &(*p).1;',
    'ptr::null_mut::<String>().write(String::new());',
    'let x = 1u8;\nptr::copy(&x, ptr::null_mut(), 1);',
    'struct Big { _a: [u8; 1 << 20], b: u8 } let p: *mut Big = ptr::null_mut();\n(*p).b = 1;',
    'let p = ptr::null::<u32>();\nlet _s = slice::from_raw_parts(p, 2);',
  ])('null: %s', (body) => check('null', body));

  it.each([
    'let mut v = vec![1u8]; let p = v.as_ptr(); v.reserve(100);\nlet _x = *p;',
    'let p = String::from("a").as_ptr();\nlet _x = *p;',
    'let mut p = ptr::null::<u32>(); for i in 0..2 { let x = i; if i == 0 { p = &x; } else {\nlet _y = *p; } }',
    'fn f() -> *const [u8; 9999] { let a = [1; 9999]; &a } let p = f();\nlet _x = (*p)[0];',
    'fn f(x: u32) -> *const u32 { &x } let p = f(1);\nprintln!("{}", *p);',
    'let mut s = ManuallyDrop::new(String::from("a")); ManuallyDrop::drop(&mut s);\nManuallyDrop::drop(&mut s);',
    'let a = Box::new(1); let b = ptr::read(&a); drop(a);\ndrop(b);',
    'let p = Rc::into_raw(Rc::new(1)); drop(Rc::from_raw(p));\ndrop(Rc::from_raw(p));',
    'let l = Layout::new::<u8>(); let p = alloc(l); let _q = realloc(p, l, 64);\n*p = 1;',
    'let p = NonNull::<u32>::dangling().as_ptr();\n*p = 1;',
    'let b = Box::new([1u8; 4]); let p = b.as_ptr(); drop(b);\nlet _q = p.add(1);',
    'let r: &u32 = { let b = Box::new(1u32); &*(&raw const *b) };\nprintln!("{r}");',
    'let b = Box::new(1u32); let p = &raw const *b; drop(b);\nlet _r: &u32 = mem::transmute(p);',
  ])('dangling: %s', (body) => check('dangling', body));

  it.each([
    'let p = alloc(Layout::new::<u64>());\ndealloc(p, Layout::new::<[u8; 8]>());',
    'let l = Layout::new::<[u8; 8]>(); let p = alloc(l);\ndealloc(p.add(1), l);',
    'static S: u8 = 1;\ndrop(Box::from_raw(&raw const S as *mut u8));',
    'let mut a = [0u8; 5000];\ndrop(Vec::from_raw_parts(a.as_mut_ptr(), 0, 5000));',
    'let p = alloc(Layout::new::<u32>());\nrealloc(p, Layout::new::<u64>(), 64);',
    'let p = System.alloc_zeroed(Layout::new::<u64>());\ndrop(Box::from_raw(p.cast::<u64>()));',
  ])('bad free: %s', (body) => check('bad-free', body));

  it.each([
    'let a = [1u8; 4];\nlet _p = a.as_ptr().add(5);',
    'let a = [1u8; 4];\nlet _p = a.as_ptr().sub(1);',
    'let a = [1u8; 4];\nlet _x = *a.as_ptr().wrapping_add(100);',
    'let a = [1u64; 4];\nlet _x = *a.as_ptr().wrapping_add(1000);',
    'let v = vec![1u64; 4]; let _w = vec![2u64; 64];\nlet _x = *v.as_ptr().wrapping_add(7);',
    'let v = vec![1u8; 4];\nlet _x = *v.as_ptr().wrapping_sub(1);',
    'let mut v = Vec::with_capacity(8); v.push(1u8);\nlet _x = *v.get_unchecked(1);',
    'let v = vec![1u8; 4];\nlet _s = slice::from_raw_parts(v.as_ptr(), 5);',
    'let x = 1u32;\nlet _y = *(&raw const x as *const u64);',
    'let mut b = Box::new([0u8; 100_000]);\nb.as_mut_ptr().write_bytes(1, 100_001);',
    'let p = alloc(Layout::new::<u8>()) as *mut [u64; 99]; let _next = vec![0u8; 999];\n(*p)[50] = 1;',
  ])('out of bounds: %s', (body) => check('out-of-bounds', body));

  it.each([
    'let a = [0u32; 4];\nlet _x = *(a.as_ptr().byte_add(1));',
    'let a = [0u32; 4];\nlet _x = a.as_ptr().byte_add(2).read();',
    'let a = [0u32; 4];\nlet _r = &*a.as_ptr().byte_add(2);',
    '#[repr(C, packed)] struct P(u8, u32); let p = Box::new(P(1, 2));\nlet _x = *(&raw const p.1);',
    '#[repr(C)] struct H(u8, u64); let a = [0u64; 4]; let p = a.as_ptr().byte_add(1).cast::<H>();\nlet _x = (*p).0;',
  ])('misaligned: %s', (body) => check('misaligned', body));

  it.each([
    'let mut v = Vec::<u32>::with_capacity(2); v.set_len(2);\nlet _x = v[1];',
    'let mut v = Vec::<String>::with_capacity(2); v.set_len(1);\ndrop(v);',
    'let m = MaybeUninit::<[u8; 2]>::uninit();\nlet _r = m.assume_init_ref();',
    'let mut b = Box::<[u16]>::new_uninit_slice(9000); b[0].write(1);\nb.assume_init();',
    'Rc::<u8>::new_uninit().assume_init();',
    'union U { a: u8, b: u32 } let u = U { a: 1 };\nlet _x = u.b;',
    'let _x: u32 = mem::transmute((1u8, 2u16));',
    'let mut m = MaybeUninit::<Vec<u8>>::uninit();\nm.assume_init_drop();',
    'let m = MaybeUninit::<Option<u8>>::uninit();\nif let Some(_) = *m.as_ptr() {}',
    'let mut m = MaybeUninit::new(1u32); m = MaybeUninit::uninit();\nm.assume_init();',
  ])('uninitialized: %s', (body) => check('uninit', body));

  it.each([
    'enum E { _A = 1, _B = 5 }\nlet _e: E = mem::transmute(3u8);',
    'let _c: char = mem::transmute(0x11_0000u32);',
    'let _f: fn() = mem::zeroed();',
    'let _n: std::num::NonZeroU8 = mem::transmute(0u8);',
    'let _s: String = mem::zeroed();',
    'let x = 2u8;\nlet _b = *(&raw const x as *const bool);',
    'let _a: [bool; 3] = mem::transmute([0u8, 1, 2]);',
    'enum Never {}\nlet _n: Never = mem::zeroed();',
    'Box::<[&u8; 9000]>::new_zeroed().assume_init();',
    'let mut flag = false; (&raw mut flag).cast::<u8>().write(7);\nif flag { println!(); }',
  ])('invalid value: %s', (body) => check('invalid-value', body));

  it.each([
    'let p = "text".as_ptr() as *mut u8;\n*p = 1;',
    'let mut a = [0u8; 4]; let p = a.as_mut_ptr();\nptr::copy_nonoverlapping(p, p.add(1), 2);',
    'std::hint::unreachable_unchecked();',
  ])('other: %s', (body) => check('other', body));

  it('names the field that was never written', () => {
    const { outcome } = run(`struct Inner { sizes: [u8; 3] } struct Outer { id: u8, inner: Inner }
      let mut m = MaybeUninit::<Outer>::uninit();
      m.as_mut_ptr().cast::<u8>().write_bytes(0, 3);
      m.assume_init();`);
    expect(outcome).toMatchObject({ message: expect.stringContaining('`inner.sizes[2]`') });
  });

  it.each([
    'let s = String::from("a"); let p = &raw const s; mem::forget(s); drop(ptr::read(p));',
    'let a = [1u8; 4]; let end = a.as_ptr().add(4); assert_eq!(*end.sub(1), 1);',
    'let a = [1u8; 4]; assert_eq!(*a.as_ptr().wrapping_add(9999).wrapping_sub(9998), 1);',
    'let x = 7u8; assert_eq!(*((&raw const x as usize) as *const u8), 7);',
    'let a = [1u8; 9]; assert_eq!(a.as_ptr().add(1).cast::<u16>().read_unaligned(), 257);',
    '#[repr(C, packed)] struct P(u8, u32); let mut p = P(1, 2); let r = &raw mut p; (*r).1 = 3; assert_eq!({ p.1 }, 3);',
    'let a: [MaybeUninit<String>; 3] = MaybeUninit::uninit().assume_init(); let _b = a;',
    'let mut m = MaybeUninit::<(u8, u32)>::uninit(); let p = m.as_mut_ptr(); (*p).0 = 1; (*p).1 = 2; m.assume_init();',
    'let p = ptr::null::<u8>(); let _q = &raw const *p; let _ = *p; p.add(0); ptr::copy(p, ptr::null_mut(), 0);',
    'NonNull::<()>::dangling().read(); let _s = slice::from_raw_parts(NonNull::<u64>::dangling().as_ptr(), 0);',
    '#[repr(align(512))] struct A(u8); let a = A(1); assert_eq!(&raw const a as usize % 512, 0);',
  ])('is not found in: %s', (body) => {
    expect(run(body).outcome).toEqual({ kind: 'exit', exitCode: 0 });
  });
});

describe('running a program that the borrow checker rejects', () => {
  it.each([
    ['uninit', 'let a = String::from("a"); let b = a;\nprintln!("{a}");'],
    ['uninit', 'let a = Box::new([0u8; 9000]); let b = *a;  let c = a;\nlet d = a[0];'],
    ['uninit', 'let a: u8;\nlet b = a + 1;'],
    ['dangling', 'let mut v = vec![1]; let r = &v[0]; v.push(2);\nlet x = *r;'],
    ['dangling', 'let r; { let x = 1; r = &x; }\nprintln!("{r}");'],
  ])('stops with %s: %s', (ubKind, body) => {
    const { outcome } = runSnippet(`fn main() { ${body} }`, { runAnyway: true });
    expect(outcome).toMatchObject({ kind: 'ub', ubKind, range: { line: 2 } });
  });
});
