// Declarations and impls. Each marked error is the one that rustc 1.95 gives.
import { test } from 'vitest';
import { check } from '../testing';

test('lifetimes that may be left out', () => {
  check(`
    use std::fmt;
    struct S<'a>(&'a str);
    fn a(s: &str) -> S { S(s) }
    fn b(s: S) -> &str { s.0 }
    fn c(s: &'static str, n: usize) -> &str { s }
    fn d(f: fn(&str) -> &str, s: &str, g: impl Fn(&u8) -> &u8, h: Box<dyn Fn(&u8)>) -> &str { f(s) }
    impl<'a> S<'a> { fn e(&self, o: &str) -> &str { self.0 } fn p(self: std::pin::Pin<&mut Self>, o: &u8) -> &str { "" } fn q(self, o: &str) -> &str { o } }
    const K: &[&str] = &[];
    trait T { const N: &'static str; }
    impl T for u8 { const N: &str = ""; }`);
});

test('a result with two parameters to borrow from', () => {
  check(`
    fn f<'a>(a: &'a str, b: &'a str) -> &str { a } //~ E0106`);
});

test('a parameter with two lifetimes', () => {
  check(`
    fn f(v: &[&str]) -> &str { v[0] } //~ E0106`);
});

test('elision inside an Fn bound', () => {
  check(`
    fn f<F: Fn(&str, &str) -> &str>(f: F) {} //~ E0106`);
});

test('a field whose type hides a lifetime', () => {
  check(`
    struct S<'a>(&'a str);
    struct T {
        s: S, //~ E0106
    }`);
});

test('an impl that hides a lifetime', () => {
  check(`
    struct S<'a>(&'a str);
    impl S {} //~ E0726`);
});

test('an associated type that borrows', () => {
  check(`
    struct S;
    impl Iterator for S {
        type Item = &str; //~ error
        fn next(&mut self) -> Option<Self::Item> { None }
    }`);
});

test('recursion behind pointers', () => {
  check(`
    use std::{rc::*, cell::*, collections::*, marker::PhantomData, ptr::NonNull};
    struct W<T>(Box<T>);
    struct A { a: Vec<A>, b: W<A>, c: Option<Rc<RefCell<A>>>, d: HashMap<u8, A>, e: PhantomData<A>, f: Option<NonNull<A>>, g: fn(A), h: Weak<A>, i: BTreeMap<u8, A>, j: VecDeque<A>, k: LinkedList<A> }`);
});

test('two types that contain each other', () => {
  check(`
    struct A { b: B } //~ E0072
    struct B { a: Option<(A, u8)> }`);
});

test('recursion through a library type', () => {
  check(`
    struct A { b: std::cell::RefCell<Option<A>> } //~ E0072`);
});

test('an unused type parameter', () => {
  check(`
    struct S<T> { n: u8 } //~ E0392`);
});

test('an unsized field that is not last', () => {
  check(`
    struct S {
        s: str, //~ E0277
        n: u8,
    }`);
});

test('an unsized argument to a library type', () => {
  check(`
    trait T {}
    struct S {
        v: Vec<dyn T>, //~ E0277
    }`);
});

test('an impl that lacks a bound of its type', () => {
  check(`
    struct W<T: Copy>(T);
    impl<T> W<T> {} //~ E0277`);
});

test('a repeated discriminant', () => {
  check(`
    enum E { //~ E0081
        A = 1,
        B = 0,
        C,
    }`);
});

test('a transparent struct with two fields', () => {
  check(`
    #[repr(transparent)]
    struct S(u8, u8); //~ E0690`);
});

test('a union field with a destructor', () => {
  check(`
    union U { s: String } //~ E0740`);
});

test('a static that is not Sync', () => {
  check(`
    static C: std::cell::Cell<u8> = std::cell::Cell::new(0); //~ E0277`);
});

test('main returns what is no Termination', () => {
  check(`
    fn main() -> i32 { 0 } //~ E0277`);
});

test('impls that only look as if they clash', () => {
  check(`
    use std::fmt::{self, Display};
    trait T {} struct A; struct W<X>(X);
    impl<X: Copy> T for X {} impl T for A {}
    trait U {} impl U for W<u8> {} impl U for W<u16> {} impl<X: U> U for &X {} impl<X: U> U for Box<X> {} impl<X> U for [X; 1] {} impl<X> U for [X; 2] {} impl U for (u8,) {} impl U for (u8, u8) {} impl U for &mut A {}
    trait Lo {} trait V {} impl<X: Lo> V for X {} impl V for u8 {} impl V for Vec<A> {}
    impl From<A> for u8 { fn from(_: A) -> u8 { 0 } }
    impl<X> From<X> for W<X> { fn from(x: X) -> Self { W(x) } }
    impl std::ops::Add<A> for u8 { type Output = u8; fn add(self, _: A) -> u8 { 0 } }
    impl ToString for A { fn to_string(&self) -> String { String::new() } }
    impl<'a> IntoIterator for &'a A { type Item = u8; type IntoIter = std::ops::Range<u8>; fn into_iter(self) -> Self::IntoIter { 0..1 } }
    impl Into<u16> for A { fn into(self) -> u16 { 1 } }
    impl TryFrom<u8> for A { type Error = (); fn try_from(_: u8) -> Result<A, ()> { Ok(A) } }
    impl std::borrow::Borrow<str> for A { fn borrow(&self) -> &str { "" } }
    impl W<u8> { fn f() {} } impl W<u16> { fn f() {} }
    impl dyn U { fn g(&self) {} }
    impl FromIterator<u8> for A { fn from_iter<I: IntoIterator<Item = u8>>(_: I) -> A { A } }
    impl Extend<u8> for A { fn extend<I: IntoIterator<Item = u8>>(&mut self, _: I) {} }
    impl std::hash::Hash for A { fn hash<H: std::hash::Hasher>(&self, _: &mut H) {} }
    impl std::iter::Sum for A { fn sum<I: Iterator<Item = A>>(_: I) -> A { A } }
    struct B<X: Display>(X); impl<X: Display> Drop for B<X> { fn drop(&mut self) {} }
    unsafe impl<X> Send for W<X> {}`);
});

test('a blanket impl and a specific one', () => {
  check(`
    trait T {}
    impl<X: Copy> T for X {}
    impl T for u8 {} //~ E0119`);
});

test('a derived impl and a written one', () => {
  check(`
    #[derive(Clone)] //~ E0119
    struct S;
    impl Clone for S { fn clone(&self) -> S { S } }`);
});

test('a foreign trait for a foreign type', () => {
  check(`
    impl std::fmt::Display for Vec<u8> { //~ E0117
        fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) }
    }`);
});

test('methods on a foreign type', () => {
  check(`
    impl Vec<u8> { fn f() {} } //~ E0116`);
});

test('one method in two impls', () => {
  check(`
    struct S;
    impl S { fn f() {} } //~ E0592
    impl S { fn f() {} }`);
});

test('a parameter that the header does not fix', () => {
  check(`
    struct S;
    impl<T> S {} //~ E0207`);
});

test('Copy without Clone', () => {
  check(`
    #[derive(Copy)]
    struct S; //~ E0277`);
});

test('Copy with a field that is not', () => {
  check(`
    #[derive(Clone, Copy)]
    struct S { //~ E0204
        s: String,
    }`);
});

test('a Drop impl with an extra bound', () => {
  check(`
    struct S<T>(T);
    impl<T: std::fmt::Debug> Drop for S<T> { fn drop(&mut self) {} } //~ E0367`);
});

test('an unsafe trait with a safe impl', () => {
  check(`
    struct S(*mut u8);
    impl Send for S {} //~ E0200`);
});

test('a missing associated type', () => {
  check(`
    struct S;
    impl Iterator for S { //~ E0046
        fn next(&mut self) -> Option<u8> { None }
    }`);
});

test('another receiver than the trait declares', () => {
  check(`
    struct S;
    impl Drop for S {
        fn drop(self) {} //~ E0053
    }`);
});

test('fewer parameters than the trait declares', () => {
  check(`
    struct S;
    impl std::fmt::Display for S {
        fn fmt(&self) -> std::fmt::Result { Ok(()) } //~ E0050
    }`);
});

test('no receiver where the trait has one', () => {
  check(`
    trait T { fn f(&self); }
    impl T for u8 {
        fn f() {} //~ E0186
    }`);
});

test('a stricter bound than the trait declares', () => {
  check(`
    trait T { fn f<X>(x: X); }
    impl T for u8 {
        fn f<X: Copy>(x: X) {} //~ E0276
    }`);
});

test('methods that need Self: Sized stay out of the vtable', () => {
  check(`
    trait T: std::fmt::Debug { type A; fn new() -> Self where Self: Sized; fn g<X>(&self) where Self: Sized {} fn a(&self) -> Self::A; fn b(self: Box<Self>); fn c(self) where Self: Sized {} fn d(&self) -> Box<dyn T<A = Self::A>>; }
    fn f(_: &dyn T<A = u8>, _: &mut dyn Iterator<Item = u8>, _: Box<dyn FnOnce()>, _: &dyn std::error::Error) {}`);
});

test('a trait object that requires Sized', () => {
  check(`
    trait T: Clone {}
    fn f(x: Box<dyn T>) {} //~ E0038`);
});

test('a trait object that only a body mentions', () => {
  check(`
    trait T { fn new() -> u8; }
    impl T for u8 { fn new() -> u8 { 1 } }
    fn main() {
        let b = &1u8 as &dyn T; //~ E0038
    }`);
});
