use std::any::{Any, TypeId, type_name};
use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt::Debug;
use std::rc::{Rc, Weak};

type Handler = Box<dyn FnMut(&dyn Any) -> bool>;

#[derive(Default)]
struct Bus {
    handlers: HashMap<TypeId, Vec<Handler>>,
}

impl Bus {
    fn on<E: Any>(&mut self, mut handler: impl FnMut(&E) -> bool + 'static) -> &mut Self {
        self.handlers
            .entry(TypeId::of::<E>())
            .or_default()
            .push(Box::new(move |event| event.downcast_ref().is_some_and(&mut handler)));
        self
    }

    fn emit<E: Any + Debug>(&mut self, event: E) {
        let Some(handlers) = self.handlers.get_mut(&event.type_id()) else {
            return println!("nobody wants {}", type_name::<E>());
        };
        handlers.retain_mut(|handler| handler(&event));
        println!("{event:?}: {} left", handlers.len());
    }
}

trait Component: Any + Debug {
    fn duplicate(&self) -> Box<dyn Component>;
}
impl<T: Any + Debug + Clone> Component for T {
    fn duplicate(&self) -> Box<dyn Component> {
        Box::new(self.clone())
    }
}

#[derive(Debug, Clone)]
struct Click {
    x: i16,
    y: i16,
}

fn main() {
    let log = Rc::new(RefCell::new(Vec::new()));
    let weak: Weak<RefCell<Vec<_>>> = Rc::downgrade(&log);
    let mut budget = 2;
    let mut bus = Bus::default();
    bus.on(move |Click { x, y }| weak.upgrade().map(|log| log.borrow_mut().push(x * y)).is_some())
        .on::<Click>(move |_| {
            budget -= 1;
            budget > 0
        });
    bus.emit(Click { x: 2, y: 3 });
    bus.emit(Some("text"));
    bus.emit(Click { x: -4, y: 5 });
    println!("{:?}", Rc::try_unwrap(log).map(RefCell::into_inner));
    bus.emit(Click { x: 0, y: 0 });
    let parts: [Box<dyn Component>; 3] =
        [Box::new(1u8), Box::new(String::from("two")), Box::new(Click { x: 3, y: 3 })];
    for part in parts.iter().map(|part| (**part).duplicate()) {
        match (part as Box<dyn Any>).downcast::<String>() {
            Ok(text) => println!("text {text}"),
            Err(other) => println!("{} bytes, click: {}", size_of_val(&*other), other.is::<Click>()),
        }
    }
}
