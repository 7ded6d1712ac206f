// A panic in a clone, a comparison or a destructor drops every element exactly once.
use std::panic::{self, AssertUnwindSafe};

#[derive(Debug)]
struct Item(u32);

impl Clone for Item {
    fn clone(&self) -> Item {
        assert!(self.0 != 3, "cannot clone 3");
        Item(self.0 + 100)
    }
}

impl Drop for Item {
    fn drop(&mut self) {
        print!("-{} ", self.0);
        if self.0 == 7 {
            panic::panic_any(7u8);
        }
    }
}

fn attempt(work: impl FnOnce()) {
    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(()) => println!("fine"),
        Err(payload) => println!("{:?} {:?}", payload.downcast_ref::<&str>(), payload.downcast_ref::<u8>()),
    }
}

fn main() {
    panic::set_hook(Box::new(|info| print!("[line {}] ", info.location().unwrap().line())));
    let mut items: Vec<Item> = (1..6).map(Item).collect();
    attempt(|| drop(items.clone()));
    attempt(|| items.retain(|item| if item.0 == 4 { panic!("retain") } else { item.0 != 2 }));
    println!("{items:?}");
    attempt(|| drop(items.into_iter().map(|item| item.clone()).collect::<Vec<_>>()));
    attempt(|| drop((6..9).map(Item).collect::<Vec<_>>()));
    attempt(|| drop(std::rc::Rc::new((Item(7), Item(8)))));
    attempt(|| panic::resume_unwind(Box::new("again")));
}
