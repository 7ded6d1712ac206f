//@ measure: stack
// A constructor that is never inlined builds its value before the block exists.
use std::hint::black_box;

struct Grid {
    id: u64,
    cells: [u8; 1 << 20],
}

#[inline(never)]
fn far(id: u64) -> Grid {
    Grid {
        id,
        cells: [0; 1 << 20],
    }
}

fn main() {
    let grid = Box::new(far(black_box(1)));
    println!("{}", black_box(&grid).id);
}
