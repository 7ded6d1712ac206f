// Each container drops its elements before it frees its block, in an order of its own.
use std::collections::{BinaryHeap, LinkedList, VecDeque};
use std::rc::Rc;

#[derive(PartialEq, Eq, PartialOrd, Ord, Clone)]
struct Tag(Box<u8>);

impl Drop for Tag {
    fn drop(&mut self) {
        print!("{} ", self.0);
    }
}

fn tags(count: u8) -> Vec<Tag> {
    (0..count).map(|n| Tag(Box::new(n))).collect()
}

fn step(label: &str, work: impl FnOnce()) {
    work();
    println!("<- {label}");
}

fn main() {
    step("truncate", || tags(4).truncate(1));
    step("drain", || drop(tags(5).drain(1..4).next_back()));
    step("forgotten drain", || std::mem::forget(tags(4).drain(2..)));
    step("nth", || drop(tags(5).into_iter().nth(2)));
    step("last", || drop(tags(3).into_iter().last()));
    step("count", || print!("={} ", tags(3).into_iter().count()));
    step("skip", || tags(4).into_iter().skip(2).for_each(drop));
    step("rev nth", || drop(tags(4).into_iter().rev().nth(2)));
    step("step_by", || tags(5).into_iter().step_by(3).for_each(drop));
    step("resize", || tags(3).resize(1, Tag(Box::new(9))));
    step("no copies", || drop(vec![Tag(Box::new(9)); 0]));
    step("dedup", || tags(4).dedup_by_key(|tag| *tag.0 / 2));
    step("splice", || drop(tags(3).splice(..2, tags(1))));
    step("take in place", || drop(tags(4).into_iter().take(2).collect::<Vec<_>>()));
    step("shared slice", || drop(Rc::<[Tag]>::from(tags(2))));
    step("deque", || {
        let mut queue = VecDeque::from(tags(4));
        queue.rotate_left(1);
        queue.retain(|tag| *tag.0 != 2);
    });
    step("list", || drop(LinkedList::from_iter(tags(3))));
    step("heap", || drop(BinaryHeap::from(tags(5))));
}
