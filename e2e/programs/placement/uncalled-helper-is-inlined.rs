//@ measure: stack
// A helper that is never called at run time.
use std::hint::black_box;

fn rare() {
    let b = [2u8; 1 << 20];
    black_box(&b);
}

fn main() {
    if black_box(false) {
        rare();
    }
    println!("done");
}
