//@ measure: stack
// A value handed down three calls by value.
use std::hint::black_box;

struct B([u8; 1 << 20]);

fn c(b: B) -> u8 {
    black_box(&b).0[1]
}

fn b(b: B) -> u8 {
    c(b) + 1
}

fn a(x: B) -> u8 {
    b(x) + 1
}

fn main() {
    println!("{}", a(B([2; 1 << 20])));
}
