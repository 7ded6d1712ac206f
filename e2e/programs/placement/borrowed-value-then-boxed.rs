//@ measure: stack
// Once opaque code has seen a value, both it and its copy stay.
use std::hint::black_box;

struct Big {
    id: u64,
    data: [u8; 1 << 20],
}

fn make() -> Big {
    Big {
        id: 1,
        data: [0; 1 << 20],
    }
}

fn main() {
    let a = make();
    black_box(&a);
    let b = Box::new(a);
    println!("{}", black_box(&b).id);
}
