//@ measure: stack
// A match on a constant keeps one arm.
use std::hint::black_box;

const MODE: u8 = 1;

fn main() {
    match MODE {
        0 => {
            let a = [0u8; 1 << 21];
            black_box(&a);
        }
        _ => println!("small"),
    }
}
