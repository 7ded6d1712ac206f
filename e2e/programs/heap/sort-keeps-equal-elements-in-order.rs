// The stable sorts take scratch space from the heap only beyond 4 KiB.
fn main() {
    for len in [15u32, 300, 600] {
        let mut pairs: Vec<(u32, u32)> = (0..len).map(|n| (n * 7919 % 13, n)).collect();
        let mut cached = pairs.clone();
        pairs.sort_by_key(|pair| pair.0);
        cached.sort_by_cached_key(|pair| pair.0 as u64);
        println!("{:?} {} {}", &pairs[..3], pairs.is_sorted(), pairs == cached);
    }
}
