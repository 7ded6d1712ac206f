// An Rc keeps its counts before the value, so taking over a Box, a Vec or a String means a new block.
use std::any::Any;
use std::fmt::Debug;
use std::rc::{Rc, Weak};
use std::sync::Arc;

struct Node {
    me: Weak<Node>,
}

#[repr(align(64))]
struct Aligned(u8);

fn main() {
    let text: Rc<str> = Rc::from(String::from("shared"));
    let numbers: Arc<[u16]> = Arc::from(vec![1, 2, 3]);
    let exact: Rc<[u64]> = (0..3).collect();
    let filtered: Rc<[u64]> = (0..9).filter(|n| n % 2 == 0).collect();
    let erased: Rc<dyn Debug> = Rc::from(Box::new([7u8; 5]) as Box<dyn Debug>);
    let names: Rc<[String]> = Rc::from(&[String::from("a")][..]);
    println!("{text} {numbers:?} {exact:?} {filtered:?} {erased:?} {names:?}");

    let mut first = Rc::new(String::from("one"));
    let second = Rc::clone(&first);
    Rc::make_mut(&mut first).push('!');
    let watcher = Rc::downgrade(&first);
    Rc::make_mut(&mut first).push('?');
    println!("{first} {second} {:?}", watcher.upgrade());
    println!("{:?} {}", Rc::try_unwrap(first), Rc::unwrap_or_clone(second));

    let node = Rc::new_cyclic(|me| Node { me: me.clone() });
    println!("{} {}", Rc::weak_count(&node), node.me.strong_count());
    let raw = Rc::into_raw(Rc::new(Aligned(9)));
    println!("{}", unsafe { Rc::from_raw(raw) }.0);
    let any: Rc<dyn Any> = Rc::new(5i32);
    println!("{:?}", any.downcast::<i32>().ok());
    let zeroed = unsafe { Arc::<[u32]>::new_zeroed_slice(2).assume_init() };
    let empty: Arc<str> = Arc::default();
    let none: Rc<[u8]> = Rc::default();
    println!("{zeroed:?} {empty:?} {none:?} {:?}", Weak::<u8>::new().upgrade());
}
