//@ measure: stack
// A named value that nothing looks at goes straight to the heap in release.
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
    let b = Box::new(a);
    println!("{}", black_box(&b).id);
}
