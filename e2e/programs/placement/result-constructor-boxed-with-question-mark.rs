//@ measure: stack
// A fallible constructor, boxed after a question mark.
use std::hint::black_box;

struct Big {
    n: u32,
    a: [u8; 1 << 20],
}

fn make(n: u32) -> Result<Big, String> {
    if n == 0 {
        return Err("zero".into());
    }
    Ok(Big { n, a: [0; 1 << 20] })
}

fn main() -> Result<(), String> {
    let b = Box::new(make(black_box(2))?);
    println!("{}", black_box(&b).n);
    Ok(())
}
