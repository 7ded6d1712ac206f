// Entries, set algebra and the capacities of hash tables.
use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

fn sorted<'a>(values: impl Iterator<Item = &'a u8>) -> Vec<u8> {
    let mut values: Vec<u8> = values.copied().collect();
    values.sort();
    values
}

fn main() {
    let mut counts: HashMap<String, u32> = HashMap::new();
    for word in "a b c a b a d e f g h".split(' ') {
        *counts.entry(word.to_string()).or_default() += 1;
        print!("{} ", counts.capacity());
    }
    counts.entry("a".into()).and_modify(|n| *n *= 10).or_insert(0);
    if let Entry::Occupied(entry) = counts.entry("b".into()) {
        println!("{:?}", entry.remove_entry());
    }
    counts.retain(|_, n| *n > 1);
    counts.shrink_to_fit();
    println!("{counts:?} {:?} {} {}", counts.keys(), counts["a"], counts.capacity());
    assert_eq!(counts.clone(), HashMap::from([("a".to_string(), 30)]));
    println!("{:?} {}", counts.drain().collect::<Vec<_>>(), counts.is_empty());

    let (left, right) = (HashSet::from([1u8, 2, 3]), HashSet::from([3u8, 4]));
    println!("{:?} {:?}", sorted(left.union(&right)), sorted(left.symmetric_difference(&right)));
    println!("{:?} {} {}", &left & &right, left.is_subset(&right), left.capacity());
    let (left, right) = (BTreeSet::from([1, 2, 3]), BTreeSet::from([3, 4]));
    println!("{:?} {:?} {:?} {:?}", &left | &right, &left - &right, &left ^ &right, left.range(2..).next());

    let mut groups: BTreeMap<usize, Vec<&str>> = BTreeMap::new();
    for word in ["one", "three", "two"] {
        groups.entry(word.len()).or_insert_with(Vec::new).push(word);
    }
    groups.values_mut().for_each(|words| words.reverse());
    println!("{groups:#?} {:?}", groups.values());

    let mut hasher = DefaultHasher::new();
    (7u32, "text", vec![1u8, 2]).hash(&mut hasher);
    println!("{:x}", hasher.finish());
    println!("{} {} {}", size_of::<HashMap<u8, u8>>(), size_of::<BTreeMap<u8, u8>>(), size_of::<Option<BTreeSet<u8>>>());
}
