// collect allocates once when the length is certain, and otherwise grows from the iterator's hint.
use std::collections::{LinkedList, VecDeque};

fn show<T>(label: &str, items: Vec<T>) {
    println!("{label}: {} of {}", items.len(), items.capacity());
}

fn main() {
    let words = ["a", "bb", "ccc"];
    show("range", (0..3).collect());
    show("inclusive", (1..=5u8).collect());
    show("filter", (0..20).filter(|n| n % 2 == 0).collect());
    show("step_by", (0..10).step_by(4).collect());
    show("slice step_by", words.iter().step_by(2).collect());
    show("rev", (0..3).rev().collect());
    show("chain", (0..1).chain(5..6).collect());
    show("zip", words.iter().zip(1..).collect());
    show("skip", words.iter().skip(1).collect());
    show("take", (0..).take(2).collect::<Vec<u32>>());
    show("repeat", std::iter::repeat(0u16).take(3).collect());
    show("chars", "hello wide world of text".chars().collect());
    show("bytes", "hey".bytes().collect());
    show("split", "a b c d e".split(' ').collect());
    show("lines", "a\nb".lines().collect());
    show("flat_map", (0..3).flat_map(|n| 0..n).collect());
    show("flat arrays", (0..3).flat_map(|n| [n, n, n]).collect());
    show("flatten", vec![vec![1, 2], vec![3, 4, 5]].into_iter().flatten().collect());
    show("options", [Some(1), None].into_iter().flatten().collect());
    show("chunks", [1, 2, 3].chunks(2).collect());
    show("windows", [1, 2, 3].windows(2).collect());
    show("array", [1, 2].into_iter().collect());
    show("once", std::iter::once(1).collect());
    show("option", Some(1).into_iter().collect());
    show("take_while", (0..9).take_while(|n| *n < 2).collect());
    show("scan", (0..3).scan(0, |_, n| Some(n)).collect());
    show("peekable", (0..2).peekable().collect());
    show("deque", VecDeque::from([1, 2, 3]).into_iter().collect());
    show("list", LinkedList::from([1, 2]).into_iter().collect());
    show("result", (0..3).map(Ok::<i32, ()>).collect::<Result<_, _>>().unwrap());
    let (even, odd): (Vec<u32>, Vec<u32>) = (0..9).partition(|n| n % 2 == 0);
    show("even", even);
    show("odd", odd);
    let (numbers, letters): (Vec<u32>, Vec<char>) = [(1, 'a'), (2, 'b')].into_iter().unzip();
    show("numbers", numbers);
    show("letters", letters);
}
