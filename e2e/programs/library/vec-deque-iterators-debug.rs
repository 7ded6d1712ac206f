// A queue's iterators print the two runs that its elements lie in.
use std::collections::VecDeque;

fn main() {
    let mut queue = VecDeque::with_capacity(4);
    queue.extend([2, 3]);
    queue.push_front(1);
    println!("{:?}", queue.iter());
    println!("{:?}", queue.iter_mut());
}
