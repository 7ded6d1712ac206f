//@ measure: stack
// Passing a named array by value to a function that is never inlined.
use std::hint::black_box;

#[inline(never)]
fn sum(a: [u32; 1 << 18]) -> u32 {
    a.iter().sum()
}

fn main() {
    let a = [black_box(1); 1 << 18];
    println!("{}", sum(a));
    println!("{}", sum(a));
}
