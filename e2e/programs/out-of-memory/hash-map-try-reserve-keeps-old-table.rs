//@ heap-limit: 1500
// A growing HashMap needs its old and new tables at once, and a refusal leaves the old one intact.
use std::collections::{BTreeMap, HashMap};

fn main() {
    let mut squares: HashMap<u32, u64> = HashMap::new();
    for n in 0.. {
        if let Err(error) = squares.try_reserve(1) {
            println!("{error} at {} of {}", squares.len(), squares.capacity());
            break;
        }
        squares.insert(n, u64::from(n * n));
    }
    squares.retain(|n, _| *n < 3);
    squares.shrink_to_fit();
    let mut sorted = BTreeMap::new();
    for n in 0..30u16 {
        sorted.insert(n, n);
    }
    println!("{} {:?}", squares[&2], sorted.last_key_value());
}
