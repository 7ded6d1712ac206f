//@ measure: stack
// Recursion with a buffer in each frame.
use std::hint::black_box;

fn walk(n: u32) -> u32 {
    let buf = [n as u8; 1024];
    if n == 0 {
        return 0;
    }
    walk(n - 1) + black_box(&buf)[0] as u32
}

fn main() {
    println!("{}", walk(2000));
}
