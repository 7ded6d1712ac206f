//@ measure: stack
// Recursion that passes a small struct.
use std::hint::black_box;

#[derive(Clone, Copy)]
struct P {
    x: u32,
    y: u32,
    z: u32,
}
fn walk(p: P, n: u32) -> P {
    if n == 0 {
        return p;
    }
    let q = walk(P { x: p.x + 1, ..p }, n - 1);
    P {
        y: black_box(q.y) + 1,
        ..q
    }
}
fn main() {
    println!("{}", walk(P { x: 0, y: 0, z: 0 }, black_box(8000)).y);
}
