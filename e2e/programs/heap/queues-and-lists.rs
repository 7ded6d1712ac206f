// VecDeque and BinaryHeap grow as a Vec does, and a LinkedList allocates for every element.
use std::cmp::Reverse;
use std::collections::{BinaryHeap, LinkedList, VecDeque};

fn main() {
    let mut queue = VecDeque::new();
    for n in 0..11 {
        if n % 3 == 0 { queue.push_front(n) } else { queue.push_back(n) }
        println!("{:?} {}", queue.as_slices(), queue.capacity());
    }
    queue.insert(2, 50);
    queue.insert(9, 60);
    println!("{:?} {:?} {:?}", queue.remove(1), queue.remove(9), queue.as_slices());
    queue.rotate_left(3);
    queue.retain(|n| *n != 5);
    let middle: Vec<i32> = queue.drain(2..5).collect();
    let mut back = queue.split_off(4);
    queue.extend(20..40);
    queue.append(&mut back);
    queue.make_contiguous().sort();
    queue.shrink_to_fit();
    println!("{middle:?} {queue:?} {:?} {}", queue.binary_search(&25), queue.capacity());

    let mut heap: BinaryHeap<_> = [3, 1, 4, 1, 5, 9, 2, 6].into();
    heap.push(7);
    heap.extend([8, 0]);
    *heap.peek_mut().unwrap() = 2;
    println!("{:?} {heap:?}", heap.clone().pop());
    println!("{:?}", heap.into_sorted_vec());
    let mut smallest = BinaryHeap::new();
    for word in ["pear", "fig", "apple"] {
        smallest.push(Reverse(word));
    }
    while let Some(Reverse(word)) = smallest.pop() {
        println!("{word} {smallest:?}");
    }

    let mut list: LinkedList<u8> = (1..5).collect();
    let mut rest = list.split_off(2);
    rest.push_front(0);
    rest.append(&mut list);
    rest.iter_mut().for_each(|n| *n *= 2);
    println!("{:?} {:?}", rest.pop_back(), rest.iter().rev().collect::<Vec<_>>());
}
