// How much extend reserves depends on what the source can promise.
use std::collections::{BinaryHeap, VecDeque};

fn main() {
    let mut bytes: Vec<u8> = Vec::new();
    bytes.extend("hello".bytes());
    bytes.extend(b"wide world");
    bytes.extend(std::iter::repeat_n(0, 3));
    bytes.extend((0..50).filter(|n| n % 2 == 0));
    bytes.extend(Some(1));
    bytes.extend(7u32.to_le_bytes());
    bytes.extend([[1, 2], [3, 4]].iter().flatten());
    println!("{} {}", bytes.len(), bytes.capacity());
    let mut wide: Vec<[u8; 2000]> = Vec::new();
    for _ in 0..3 {
        wide.push([0; 2000]);
        print!("{} ", wide.capacity());
    }
    let flat = wide.into_flattened();
    let mut text = String::from_utf8(flat).unwrap();
    text.truncate(10);
    text.shrink_to(20);
    text.extend(["a", "bcdefghijklmno"]);
    text.extend("pq".chars().cycle().take(30));
    println!("{}", text.capacity());
    let mut rest = vec![1u16, 2, 3, 4, 5, 6].into_iter();
    rest.nth(4);
    let mut queue: VecDeque<u16> = rest.clone().chain(0..2).collect();
    let reused: VecDeque<u16> = rest.collect();
    queue.extend(&[1, 2, 3]);
    queue.resize(20, 0);
    let copy = queue.clone();
    let heap: BinaryHeap<u16> = Vec::from(queue).into();
    let sorted: Vec<u16> = heap.into_iter().map(|n| n + 1).collect();
    println!("{} {} {}", reused.capacity(), copy.capacity(), sorted.capacity());
    let back: Vec<u16> = copy.into_iter().collect();
    let boxed: Box<[u16]> = back.iter().copied().filter(|n| *n > 0).collect();
    let pairs: Vec<(usize, char)> = "abc".char_indices().collect();
    let nested: Option<Vec<u8>> = "1,2,3".split(',').map(|n| n.parse().ok()).collect();
    println!("{boxed:?} {pairs:?} {nested:?}");
}
