// The types that inference finds, and what closures capture.
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../common/settings';
import { compile } from '../compile';
import { SourceFile } from '../source/span';
import {
  hasTrivialClone,
  instanceName,
  isCopy,
  needsDrop,
  qualifiedTypeName,
  resolveCallable,
  type Ty,
  typedBody,
  typeName,
} from '.';

/** The type of the last variable that the statements declare. */
function check(statements: string): Ty {
  const { crate, errors } = compile(new SourceFile('main.rs', `fn main() { ${statements} }`, true), DEFAULT_SETTINGS);
  expect(errors.map(({ message }) => message)).toEqual([]);
  const value = crate.main && typedBody(crate.main).value;
  const last = value?.kind === 'block' ? value.statements.findLast(({ kind }) => kind === 'let') : undefined;
  if (last?.kind !== 'let') throw new Error('the snippet declares no variable');
  return last.pattern.ty;
}

test('an unusual array length lives only as long as the program that wrote it', () => {
  expect(check('let x = [0u8; 12345];')).not.toBe(check('let x = [0u8; 12345];'));
  expect(check('let x = [0u8; 4096];')).toBe(check('let x = [0u8; 4096];'));
});

test.each([
  ['let x = (1, 2.0);', '(i32, f64)'],
  ['let x = 0; [0u8][x];', 'usize'],
  ['let x = 300; x as u8;', 'i32'],
  ['let x = -1; let y = (if true { -1 } else { x }) as usize; let z = x;', 'i32'],
  ['let x = Box::into_raw(Box::new(1)); x as *mut u8;', '*mut i32'],
  ['let x = &1 + &2u8;', 'u8'],
  ['let mut x = Vec::new(); x.push(Some(1u8));', 'Vec<Option<u8>>'],
  ['trait T { fn f(&self) {} } impl T for u64 {} let x = 1; x.f();', 'u64'],
  ['let x: Box<[_; 3]> = vec![0u8; 3].into_boxed_slice().try_into().unwrap();', 'Box<[u8; 3]>'],
  ['const N: usize = 1 << 10; let x = [0u8; N * 2];', '[u8; 2048]'],
  ['let x = ["a"].iter().map(|s| s.len()).zip(0u8..).collect::<Vec<_>>();', 'Vec<(usize, u8)>'],
  ['let x = std::rc::Rc::from(Box::new(1u8)); let _: &std::rc::Rc<u8> = &x; let y = *x;', 'u8'],
  ['fn a() {} fn b() {} let x = [a, b, || ()];', '[fn(); 3]'],
  ['let x = [("a", &[1u8][..]), ("b", &[])];', '[(&str, &[u8]); 2]'],
  ['let (mut a, b) = (1, 2); let x = if true { &mut a } else { &b };', '&i32'],
  ['let x = match &Some((1u8, 2u8)) { Some((a, _)) => a, None => return };', '&u8'],
  ['let x: Box<dyn Fn(_) -> _ + Send> = Box::new(|n: u8| n > 1);', 'Box<dyn Fn(u8) -> bool + Send>'],
  ['fn f() -> impl Copy { 1 } let x = f();', 'impl Copy'],
])('%s gives %s', (statements, expected) => {
  expect(typeName(check(statements))).toBe(expected);
});

describe('closures', () => {
  const SETUP = 'let mut p = (String::new(), 0u8); let mut b = Box::new((1u8, 2u8)); let mut n = 0; let r = &mut n;';

  test.each([
    ['|| p.1 + 1', 'Fn', ['shared p.1']],
    ['|| p.1 += 1', 'FnMut', ['mutable p.1']],
    ['|| { p.1 += 1; drop(p.0) }', 'FnOnce', ['value p.0', 'mutable p.1']],
    ['|| { p.1 += 1; let _whole = &p; }', 'FnMut', ['mutable p']],
    ['move || p.1', 'Fn', ['value p.1']],
    ['|| b.0', 'Fn', ['shared b.deref.0']],
    ['move || b.0', 'Fn', ['value b']],
    ['|| *r = 1', 'FnMut', ['unique r.deref']],
    ['|| { let (_, _) = p; }', 'Fn', []],
    ["|| (|| p.0.push('a'))()", 'FnMut', ['mutable p.0']],
  ])('%s is %s and captures %j', (closure, kind, captures) => {
    const ty = check(`${SETUP} let f = ${closure};`);
    if (ty.kind !== 'closure') throw new Error('not a closure');
    expect(ty.closure.kind).toBe(kind);
    expect(
      ty.closure.captures.map(({ mode, variable, path }) => `${mode} ${[variable.name, ...path].join('.')}`),
    ).toEqual(captures);
  });
});

describe('queries', () => {
  test.each([
    ['let x = (1u8, [&2u8; 3]);', true, false],
    ['let x = Some(Box::new(1));', false, true],
    ['let x = std::mem::ManuallyDrop::new(String::new());', false, false],
    ['let x: [String; 0] = [];', false, false],
    ['let s = String::new(); let x = move || s.len();', false, true],
  ])('after %s, isCopy is %s and needsDrop is %s', (statements, copy, drop) => {
    const ty = check(statements);
    expect([isCopy(ty), needsDrop(ty)]).toEqual([copy, drop]);
  });

  test.each([
    ['let f = Box::<u8>::new;', 'item', 'Box::<u8>::new'],
    ['let f = <Vec<u8> as Clone>::clone;', 'item', '<Vec<u8> as Clone>::clone'],
    ['let f = <(u8, String)>::clone;', 'clone-shim', '<(u8, String) as Clone>::clone'],
    ['trait T { fn f(&self) {} } let f = <dyn T>::f;', 'virtual', '<dyn T as T>::f'],
    ['let f = Some::<u8>;', 'constructor', 'Option::Some'],
  ])('%s resolves to the %s %s', (statements, kind, name) => {
    const instance = resolveCallable(check(statements));
    expect([instance.kind, instanceName(instance)]).toEqual([kind, name]);
  });

  test.each([
    ['#[derive(Clone, Copy)] struct S; let x = [(S, 1u8)];', true],
    ['#[derive(Copy)] struct S; impl Clone for S { fn clone(&self) -> S { S } } let x = [(Some(S), 1u8)];', false],
    ['#[derive(Copy)] struct S; impl Clone for S { fn clone(&self) -> S { S } } let x = &S;', true],
    ['let x = String::new();', false],
  ])('after %s, hasTrivialClone is %s', (statements, expected) => {
    expect(hasTrivialClone(check(statements))).toBe(expected);
  });

  test('a qualified name leaves out default arguments', () => {
    expect(qualifiedTypeName(check('let x = vec![Some(1u8)];'))).toBe('alloc::vec::Vec<core::option::Option<u8>>');
  });

  test("the library's types outlive a run, and the user's do not", () => {
    expect(check('let x = vec![1u8];')).toBe(check('let y = vec![2u8];'));
    expect(check('struct S; let x = vec![S];')).not.toBe(check('struct S; let x = vec![S];'));
  });
});
