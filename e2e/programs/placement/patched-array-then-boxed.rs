//@ measure: stack
// A few stores at fixed places do not keep a zeroed array on the stack.
use std::hint::black_box;

fn main() {
    let mut a = [0u32; 1 << 18];
    a[0] = 5;
    a[1] = black_box(6);
    let b = Box::new(a);
    println!("{}", black_box(&b)[1]);
}
