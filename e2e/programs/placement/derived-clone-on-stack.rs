//@ measure: stack
// Cloning a struct that lives on the stack.
use std::hint::black_box;

#[derive(Clone)]
struct S {
    name: String,
    a: [u8; 1 << 20],
}

fn main() {
    let s = S {
        name: "a".into(),
        a: [0; 1 << 20],
    };
    let t = black_box(&s).clone();
    println!("{}", black_box(&t).name);
}
