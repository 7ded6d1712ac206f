//@ measure: stack
// Either of two fills, then boxed.
use std::hint::black_box;

fn main() {
    let a = if black_box(true) {
        [0u8; 1 << 20]
    } else {
        [1u8; 1 << 20]
    };
    let b = Box::new(a);
    println!("{}", black_box(&b)[0]);
}
