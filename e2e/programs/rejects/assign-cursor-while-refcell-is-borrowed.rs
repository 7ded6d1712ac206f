use std::{rc::Rc, cell::RefCell};
struct N { next: Option<Rc<RefCell<N>>> }
fn main() {
    let mut c = Rc::new(RefCell::new(N { next: None }));
    while let Some(n) = &c.borrow().next {
        c = n.clone();
    }
}
