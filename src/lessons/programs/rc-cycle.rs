use std::cell::RefCell;
use std::rc::Rc;

struct Node {
    next: RefCell<Option<Rc<Node>>>,
}

fn main() {
    let a = Rc::new(Node { next: RefCell::new(None) });
    let b = Rc::new(Node { next: RefCell::new(None) });
    a.next.replace(Some(Rc::clone(&b)));
    b.next.replace(Some(Rc::clone(&a)));
    println!("a has {} owners", Rc::strong_count(&a));
}
