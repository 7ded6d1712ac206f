// Each kind of coercion, at each kind of site.
use std::any::Any;
use std::cell::RefCell;
use std::fmt::{Debug, Display};
use std::pin::Pin;
use std::rc::{Rc, Weak};

trait Animal: Debug + Any {
    fn name(&self) -> String;
    fn boxed(self: Box<Self>) -> usize {
        size_of_val(&*self)
    }
    fn shared(self: Rc<Self>) -> usize {
        Rc::strong_count(&self)
    }
    fn pinned(self: Pin<&mut Self>) -> &'static str {
        "pinned"
    }
}
#[derive(Debug)]
struct Dog(u32);
#[derive(Debug)]
struct Cat;
impl Animal for Dog {
    fn name(&self) -> String {
        format!("dog {}", self.0)
    }
}
impl Animal for Cat {
    fn name(&self) -> String {
        "cat".into()
    }
}
impl dyn Animal {
    fn shout(&self) -> String {
        self.name().to_uppercase()
    }
}

#[derive(Debug)]
struct Packet<T: ?Sized> {
    id: u8,
    body: T,
}

fn pick(n: u8) -> Option<Box<dyn Animal>> {
    match n {
        0 => Some(Box::new(Dog(1))),
        1 => Some(Box::new(Cat)),
        _ => None,
    }
}

fn add(a: i32, b: i32) -> i32 {
    a + b
}
fn sub(a: i32, b: i32) -> i32 {
    a - b
}
fn length(text: &str) -> usize {
    text.len()
}
fn generic<T: Display + ?Sized>(value: &T) -> String {
    value.to_string()
}

fn main() {
    let zoo: Vec<Box<dyn Animal>> = vec![Box::new(Dog(2)), Box::new(Cat), pick(0).unwrap()];
    let inferred = vec![Box::new(Cat) as Box<dyn Animal>, Box::new(Dog(5))];
    for animal in zoo.into_iter().chain(inferred) {
        let any: &dyn Any = &*animal;
        let debug: &dyn Debug = animal.as_ref();
        println!("{} {debug:?} {}", animal.shout(), any.is::<Dog>());
        println!("{}", animal.boxed());
    }
    let shared: Rc<dyn Animal> = Rc::new(Cat);
    println!("{}", shared.clone().shared());
    let cell = Rc::new(RefCell::new(Dog(9)));
    let erased: Rc<RefCell<dyn Animal>> = cell.clone();
    let weak: Weak<RefCell<dyn Animal>> = Rc::downgrade(&erased);
    println!("{}", weak.upgrade().unwrap().borrow().name());
    let mut pinned: Pin<Box<dyn Animal>> = Box::pin(Cat);
    println!("{}", pinned.as_mut().pinned());

    let packet: &Packet<[u16]> = &Packet { id: 1, body: [1, 2, 3] };
    let boxed: Box<Packet<dyn Display>> = Box::new(Packet { id: 2, body: 4.5 });
    println!("{packet:?} {} {} {}", size_of_val(packet), boxed.id, &boxed.body);

    let operations = [add, sub, |a, b| a * b];
    let chosen = if operations.len() > 2 { add } else { sub };
    let closures = match chosen(1, 1) {
        2 => |x: i32| x + 1,
        _ => |x: i32| x - 1,
    };
    println!("{:?} {}", operations.map(|f| f(6, 3)), closures(1));

    let owned = Rc::new(Box::new(String::from("deep")));
    println!("{} {}", length(&owned), generic::<str>(&owned));
    let (mut a, b) = (1, 2);
    let either = if b > 1 { &mut a } else { &b };
    let slices: [&[u8]; 3] = [&[1], b"ab", &vec![1, 2, 3]];
    let pair: (&dyn Debug, &[i32]) = (&1, &[1, 2]);
    println!("{either} {slices:?} {pair:?}");

    let mut array = [1u32, 2, 3];
    let raw: *mut [u32] = &mut array;
    let first = raw as *mut u32 as *const u32;
    let decayed = &array as *const u32;
    println!("{} {} {}", raw.len(), first == decayed, &array as *const _ as usize % 4);
    let callbacks: Vec<(&str, Box<dyn Fn(i32) -> Box<dyn Fn(i32) -> i32>>)> =
        vec![("add", Box::new(|a| Box::new(move |b| a + b))), ("sub", Box::new(|a| Box::new(move |b| a - b)))];
    for (name, make) in &callbacks {
        println!("{name} {}", make(5)(2));
    }
    let found: &dyn Display = 'search: {
        if array[0] > 1 {
            break 'search &"large";
        }
        &1.5
    };
    let constructors: [fn(u8) -> Option<u8>; 2] = [Some, |_| None];
    println!("{found} {:?}", constructors.map(|make| make(1)));
}
