//@ measure: stack
// Pushing a zeroed struct.
use std::hint::black_box;

struct Chunk {
    id: u32,
    data: [u8; 1 << 20],
}

fn main() {
    let mut v = Vec::new();
    for id in 0..3 {
        v.push(Chunk {
            id,
            data: [0; 1 << 20],
        });
    }
    println!("{}", black_box(&v)[2].id);
}
