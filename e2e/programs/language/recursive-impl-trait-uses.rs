// The result of a recursive call can be looped over, called, stored and returned.
use std::fmt::Display;

fn numeral(n: u32) -> impl Display {
    if n == 0 {
        return String::from("z");
    }
    format!("s({})", numeral(n - 1))
}

fn walk(n: u32) -> impl Iterator<Item = String> {
    let mut all = vec![n.to_string()];
    if n > 0 {
        for text in walk(n - 1) {
            all.push(text.repeat(2));
        }
    }
    all.into_iter()
}

fn adder(n: u32) -> impl Fn(u32) -> u32 {
    let step = if n == 0 { 0 } else { adder(n - 1)(1) };
    move |x| x + step
}

fn halve(n: u32) -> impl Iterator<Item = u32> {
    let found = if n > 3 { halve(n / 2) } else { 0..n };
    found
}

fn first_even(n: u32) -> Option<impl Display> {
    match n {
        0..10 if n % 2 == 1 => first_even(n + 1),
        0..10 => Some(n),
        _ => Some(first_even(n - 10)?),
    }
}

fn nested(n: u32) -> impl Iterator<Item = u32> {
    let below = (0..n).flat_map(|m| nested(m));
    Box::new(below.chain([n])) as Box<dyn Iterator<Item = u32>>
}

fn main() {
    println!("{} {:?} {}", numeral(2), walk(2).collect::<Vec<_>>(), adder(3)(1));
    println!("{} {} {}", halve(12).count(), first_even(23).unwrap(), nested(3).count());
}
