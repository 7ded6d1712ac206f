//@ measure: stack
// None of an Option<u32> writes only the tag.
use std::hint::black_box;

fn main() {
    let b: Box<[Option<u32>; 1 << 17]> = Box::new([None; 1 << 17]);
    println!("{:?}", black_box(&b)[7]);
}
