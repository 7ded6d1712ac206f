// Exhaustiveness and refutability. Each marked error is the one that rustc 1.95 gives.
import { expect, test } from 'vitest';
import { check, errorsOf } from '../testing';

test('ranges, slices, constants and empty types that cover everything', () => {
  check(`
    enum V {}
    #[derive(PartialEq, Clone, Copy)] enum E { A, B }
    const A: E = E::A;
    fn main() {
        match 1u8 { 0..128 => {}, 128.. => {} }
        match 1i8 { i8::MIN..0 => {}, 0 => {}, 1..=i8::MAX => {} }
        match 'a' { '\\0'..='\\u{d7ff}' | '\\u{e000}'..=char::MAX => {} }
        let r: Result<u8, V> = Ok(1); let Ok(x) = r;
        let r: Result<u8, std::convert::Infallible> = Ok(1); match r { Ok(_) => {} }
        match &[1, 2][..] { [] => {}, [_] => {}, [_, .., _] => {} }
        match [true; 3] { [true, ..] => {}, [.., true] => {}, [false, _, false] => {} }
        match E::A { A => {}, E::B => {} }
        match &&(true, false) { (true, _) | (_, true) => {}, &&(false, false) => {} }
        match 1usize { 0 => {}, 1.. => {} }
        let (Ok(y) | Err(y)) = Ok::<u8, u8>(1);
        let [a, b @ ..] = [1, 2, 3];
    }`);
});

test('a missing integer', () => {
  check(`
    let x = 1u8;
    match x { 0 => {}, 1..=254 => {} } //~ E0004`);
});

test('usize has no fixed maximum', () => {
  check(`
    match 1usize { 0..=usize::MAX => {} } //~ E0004`);
});

test('strings need a wildcard', () => {
  check(`
    match "a" { "a" => {} } //~ E0004`);
});

test('a guarded arm does not count', () => {
  check(`
    match Some(1) { Some(x) if x > 0 => {}, None => {} } //~ E0004`);
});

test('a missing length', () => {
  check(`
    let v = vec![1];
    match &v[..] { [] => {}, [_, _, ..] => {} } //~ E0004`);
});

test('a refutable pattern in a for loop', () => {
  check(`
    for Some(x) in vec![Some(1)] {} //~ E0005`);
});

test('a slice pattern in a let', () => {
  check(`
    let v = vec![1];
    let [a] = v[..]; //~ E0005`);
});

test('a refutable parameter', () => {
  check(`
    fn f(Some(x): Option<u8>) {} //~ E0005`);
});

test.each([
  ['match (true, Some(1)) { (true, _) => {} (_, None) => {} }', '`(false, Some(_))`'],
  ['match 1u8 { 0 => {} 10..=200 => {} }', '`1..=9` or `201..=u8::MAX`'],
  ['match &[1][..] { [] => {} [_] => {} }', '`&[_, _, ..]`'],
  ['enum E { A, B { x: u8 }, C(u8), D, F } match E::A { E::A => {} }', '`E::B { .. }`, `E::C(_)`, `E::D` or 1 more'],
])('names what is missing from %s', (source, missing) => {
  expect(errorsOf(source)[0].message).toBe(`this \`match\` has no arm for ${missing}`);
});
