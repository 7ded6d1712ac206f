//@ measure: stack
// A destructor of its own that would run if the allocation unwound.
use std::hint::black_box;

struct S {
    id: u32,
    a: [u8; 1 << 20],
}

impl Drop for S {
    fn drop(&mut self) {
        println!("bye {}", self.id);
    }
}

fn main() {
    let s = Box::new(S {
        id: 4,
        a: [0; 1 << 20],
    });
    println!("{}", black_box(&s).a[0]);
}
