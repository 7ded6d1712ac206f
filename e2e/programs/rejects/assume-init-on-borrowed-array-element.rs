use std::mem::MaybeUninit;
fn f(a: &[MaybeUninit<String>; 2]) -> String {
    unsafe { a[0].assume_init() }
}
fn main() {}
