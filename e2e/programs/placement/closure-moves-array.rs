//@ measure: stack
// A closure that owns an array.
use std::hint::black_box;

fn main() {
    let t = [black_box(3u8); 1 << 20];
    let f = move |i: usize| t[i];
    println!("{}", f(black_box(4)));
}
