//@ measure: stack
// A cons list built by recursion.
use std::hint::black_box;

enum List {
    Nil,
    Cons(i32, Box<List>),
}
fn build(n: i32) -> List {
    if n == 0 {
        List::Nil
    } else {
        List::Cons(n, Box::new(build(n - 1)))
    }
}
fn main() {
    let l = build(black_box(8000));
    std::mem::forget(black_box(l));
}
