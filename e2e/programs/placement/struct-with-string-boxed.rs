//@ measure: stack
// A field with a destructor does not keep the array on the stack.
use std::hint::black_box;

struct S {
    name: String,
    a: [u8; 1 << 20],
}

fn main() {
    let s = Box::new(S {
        name: String::from("x"),
        a: [0; 1 << 20],
    });
    println!("{}", black_box(&s).name);
}
