//@ measure: stack
// A table made on first use.
use std::hint::black_box;
use std::sync::LazyLock;

static T: LazyLock<[u8; 1 << 20]> = LazyLock::new(|| [1; 1 << 20]);

fn main() {
    println!("{}", T[black_box(4)]);
}
