// Editing the middle of a Vec moves its tail, and grows the block only when it must.
fn main() {
    let mut numbers: Vec<u32> = (0..8).collect();
    let removed: Vec<u32> = numbers.splice(1..3, [10, 11, 12, 13]).collect();
    println!("{numbers:?} {removed:?} {}", numbers.capacity());
    numbers.splice(..1, (0..40).filter(|n| n % 4 == 0));
    println!("{numbers:?} {}", numbers.capacity());
    let drained: Vec<u32> = numbers.drain(2..9).collect();
    let mut tail = numbers.split_off(4);
    println!("{drained:?} {tail:?} {} {}", tail.capacity(), numbers.capacity());
    let odd: Vec<u32> = tail.extract_if(.., |n| *n % 2 == 1).collect();
    tail.extend_from_within(1..);
    tail.extend(&odd);
    tail.extend(drained);
    tail.append(&mut numbers);
    tail.dedup_by_key(|n| *n / 4);
    tail.retain(|n| *n != 4);
    tail.resize(40, 1);
    tail.resize_with(81, Default::default);
    println!("{:?} {}", &tail[..12], tail.capacity());
    let mut names = vec![String::from("x"); 3];
    names.clone_from(&vec![String::from("longer"), String::new()]);
    names.resize(4, String::from("pad"));
    println!("{names:?} {}", names.capacity());
}
