//@ measure: stack
// The returned local was handed to a helper first.
use std::hint::black_box;

fn fill(a: &mut [u8]) {
    for (i, x) in a.iter_mut().take(100).enumerate() {
        *x = i as u8;
    }
}

fn make() -> [u8; 1 << 20] {
    let mut a = [0; 1 << 20];
    fill(&mut a);
    a
}

fn main() {
    let a = make();
    println!("{}", black_box(&a)[9]);
}
