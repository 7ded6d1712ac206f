//@ measure: stack
// Resetting through a reference with a constructor that is never inlined.
use std::hint::black_box;

struct Big {
    id: u64,
    data: [u8; 1 << 20],
}

#[inline(never)]
fn far(id: u64) -> Big {
    println!("making");
    Big {
        id,
        data: [0; 1 << 20],
    }
}

#[inline(never)]
fn reset(b: &mut Big) {
    *b = far(black_box(2));
}

fn main() {
    let mut b = unsafe { Box::<Big>::new_zeroed().assume_init() };
    reset(black_box(&mut b));
    println!("{}", b.id);
}
