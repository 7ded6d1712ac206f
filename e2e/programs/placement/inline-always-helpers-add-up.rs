//@ measure: stack
// The slots of always-inlined helpers join their caller.
use std::hint::black_box;

#[inline(always)]
fn probe(n: u8) -> u8 {
    let a = [n; 1 << 20];
    black_box(&a)[0]
}

fn main() {
    println!("{}", probe(1) + probe(2) + probe(3));
}
