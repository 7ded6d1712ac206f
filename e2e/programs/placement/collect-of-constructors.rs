//@ measure: stack
// Collecting large values from a closure.
use std::hint::black_box;

struct Chunk {
    id: u32,
    data: [u8; 1 << 19],
}

fn main() {
    let v: Vec<Chunk> = (0..3)
        .map(|id| Chunk {
            id,
            data: [0; 1 << 19],
        })
        .collect();
    println!("{}", black_box(&v)[2].id);
}
