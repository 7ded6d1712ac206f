//@ measure: stack
// A function fills a local array and returns it.
use std::hint::black_box;

#[inline(never)]
fn squares() -> [u32; 1 << 18] {
    let mut a = [0; 1 << 18];
    for i in 0..100 {
        a[i] = (i * i) as u32;
    }
    a
}

fn main() {
    let a = squares();
    println!("{}", black_box(&a)[9]);
}
