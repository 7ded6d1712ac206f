use std::cmp::{self, Ordering};
use std::collections::{BinaryHeap, HashSet};
use std::hash::{BuildHasherDefault, Hash, Hasher};

#[derive(Copy, Clone, PartialEq, Debug)]
struct State {
    cost: f32,
    node: usize,
}
impl Eq for State {}
impl Ord for State {
    fn cmp(&self, other: &Self) -> Ordering {
        other.cost.total_cmp(&self.cost).then(self.node.cmp(&other.node).reverse())
    }
}
impl PartialOrd for State {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
impl Hash for State {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.cost.to_bits(), self.node).hash(state)
    }
}

#[derive(Default)]
struct Fnv(u64);
impl Hasher for Fnv {
    fn finish(&self) -> u64 {
        self.0
    }
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
}

fn main() {
    let points = [(0.0f32, 0.0f32), (3.0, 4.0), (6.0, 0.5), (9.0, 4.0), (4.5, -2.0)];
    let distance = |a: usize, b: usize| (points[a].0 - points[b].0).hypot(points[a].1 - points[b].1);
    let (mut best, mut previous) = ([f32::INFINITY; 5], [None; 5]);
    let mut seen = HashSet::<_, BuildHasherDefault<Fnv>>::default();
    let mut heap = BinaryHeap::from([State { cost: 0., node: 0 }]);
    best[0] = 0.;
    while let Some(state @ State { cost, node }) = heap.pop() {
        seen.insert(state);
        for next in (0..points.len()).filter(|&next| next != node && distance(node, next) <= 5.0) {
            let cost = cost + distance(node, next);
            if cost < best[next] {
                (best[next], previous[next]) = (cost, Some(node));
                heap.push(State { cost, node: next });
            }
        }
    }
    let mut path: Vec<_> = std::iter::successors(Some(3), |&node| previous[node]).collect();
    path.reverse();
    println!("{path:?} {best:.2?} {}", seen.len());
    let mut hasher = Fnv::default();
    (&path[..], "end", Ordering::Less, [Some(1u8), None]).hash(&mut hasher);
    println!("{:#018x} {:?}", hasher.finish(), cmp::max_by_key(-3i8, 2, |n| n.abs()));
    println!("{:.1} {}", 4f32.atan2(3.).to_degrees(), (std::f32::consts::PI * 100.).round() / 100.);
}
