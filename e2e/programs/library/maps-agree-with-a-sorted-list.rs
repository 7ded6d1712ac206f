// A BTreeMap and a HashMap hold the same entries through thousands of insertions and removals.
use std::collections::{BTreeMap, HashMap};

fn main() {
    let mut tree = BTreeMap::new();
    let mut table = HashMap::new();
    let mut seed = 1u32;
    for round in 0..1500u32 {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let key = (seed >> 8) % 300;
        if (seed >> 28) < (if round < 800 { 14 } else { 3 }) {
            assert_eq!(tree.insert(key, Box::new(round)), table.insert(key, Box::new(round)));
        } else {
            assert_eq!(tree.remove(&key), table.remove(&key));
        }
        if round % 300 == 0 {
            let mut sorted: Vec<_> = table.iter().collect();
            sorted.sort();
            assert!(tree.iter().eq(sorted.iter().copied()));
            assert!(tree.iter().rev().eq(sorted.into_iter().rev()));
            println!("{} {:?}", tree.len(), tree.range(100..=120).collect::<Vec<_>>());
        }
    }
    let upper = tree.split_off(&150);
    tree.retain(|key, _| key % 2 == 0);
    println!("{:?} {:?} {}", tree.pop_last(), upper.first_key_value(), tree.len());
    while tree.pop_first().is_some() {}
    println!("{tree:?} {:?}", upper.into_values().next_back());
}
