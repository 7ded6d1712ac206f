//@ measure: stack
// A helper called after the caller's buffer has gone.
use std::hint::black_box;

fn helper() -> u8 {
    let b = [2u8; 1 << 20];
    black_box(&b)[0]
}

fn main() {
    {
        let a = [1u8; 1 << 20];
        black_box(&a);
    }
    println!("{}", helper());
}
