// Entries look up once, then insert, change or remove.
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, btree_map, hash_map::Entry};
fn main() {
    let mut m: HashMap<String, Vec<u32>> = HashMap::new();
    m.entry("a".into()).or_default().push(1);
    m.entry("b".into())
        .or_insert_with_key(|k| vec![k.len() as u32]);
    match m.entry("a".into()) {
        Entry::Occupied(mut o) => {
            o.get_mut().push(2);
            println!("{:?}", o);
            println!("{:?}", o.remove_entry());
        }
        Entry::Vacant(v) => {
            v.insert(vec![]);
        }
    }
    if let Entry::Vacant(v) = m.entry("z".into()) {
        println!("{v:?}");
        println!("{}", v.into_key());
    }
    let o = m.entry("q".into()).insert_entry(vec![9]);
    println!("{}", o.key());
    let [a, b] = m.get_disjoint_mut(["q", "b"]);
    std::mem::swap(a.unwrap(), b.unwrap());
    let mut t: BTreeMap<_, _> = (0..20).map(|i| (i, i * i)).collect();
    if let Some(mut e) = t.first_entry() {
        *e.get_mut() += 1;
    }
    t.last_entry().unwrap().remove();
    if let btree_map::Entry::Vacant(v) = t.entry(40) {
        v.insert_entry(3);
    }
    for (_, v) in t.range_mut(3..6) {
        *v = 0;
    }
    let hi = t.split_off(&10);
    println!("{t:?} {hi:?}");
    let s: BTreeSet<_> = [3, 1, 2].into();
    let h: HashSet<_> = [1].into();
    println!("{:?} {:?}", &s - &BTreeSet::from([1]), &h | &h);
}
