//@ measure: stack
// array::from_fn builds in temporaries.
use std::hint::black_box;

fn main() {
    let t: [u64; 1 << 15] = std::array::from_fn(|i| (i * i) as u64);
    println!("{}", black_box(&t)[9]);
}
