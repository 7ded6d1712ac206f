// `-` and `!` apply to references to Wrapping and Saturating, as they do to references to integers.
use std::num::{Saturating, Wrapping};

fn main() {
    let negated: Vec<_> = [Wrapping(i8::MIN), Wrapping(5)]
        .iter()
        .map(|value| -value)
        .collect();
    println!("{negated:?} {} {}", !&Wrapping(1u8), !&Saturating(7u16));
}
