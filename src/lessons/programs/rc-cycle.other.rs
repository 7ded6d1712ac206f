use std::cell::RefCell;
use std::rc::{Rc, Weak};

struct Node {
    next: RefCell<Option<Weak<Node>>>,
}

fn main() {
    let a = Rc::new(Node { next: RefCell::new(None) });
    let b = Rc::new(Node { next: RefCell::new(None) });
    a.next.replace(Some(Rc::downgrade(&b)));
    b.next.replace(Some(Rc::downgrade(&a)));
    println!("a has {} owner", Rc::strong_count(&a));
}
