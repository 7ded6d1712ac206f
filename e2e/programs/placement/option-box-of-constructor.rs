//@ measure: stack
// A constructor that can fail, mapped into a box.
use std::hint::black_box;

struct Big([u8; 1 << 20]);

fn make(ok: bool) -> Option<Big> {
    if ok { Some(Big([0; 1 << 20])) } else { None }
}

fn main() {
    let b = make(black_box(true)).map(Box::new);
    println!("{}", black_box(&b).is_some());
}
