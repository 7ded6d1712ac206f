//@ measure: stack
// Two arrays with different bytes.
use std::hint::black_box;

struct S {
    a: [u8; 1 << 19],
    b: [u8; 1 << 19],
    n: usize,
}

fn main() {
    let s = Box::new(S {
        a: [0; 1 << 19],
        b: [1; 1 << 19],
        n: 3,
    });
    println!("{}", black_box(&s).n);
}
