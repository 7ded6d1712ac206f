//@ measure: stack
// The element comes from a derived Default.
use std::hint::black_box;

#[derive(Clone, Copy, Default)]
struct P {
    x: u32,
    y: u32,
}

fn main() {
    let b = Box::new([P::default(); 1 << 17]);
    println!("{}", black_box(&b)[7].y);
}
