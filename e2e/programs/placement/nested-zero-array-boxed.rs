//@ measure: stack
// A nested array of zeroes is still one fill.
use std::hint::black_box;

fn main() {
    let b = Box::new([[0u8; 1024]; 1024]);
    println!("{}", black_box(&b)[7][7]);
}
