//@ measure: stack
// With the block allocated first, even a constructor that is never inlined can write straight to it.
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
    let mut room = Box::<Grid>::new_uninit();
    let grid = unsafe {
        room.as_mut_ptr().write(far(black_box(1)));
        room.assume_init()
    };
    println!("{}", black_box(&grid).id);
}
