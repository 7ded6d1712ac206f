// Boxing a closure allocates its captures, and a boxed slice has no spare room.
use std::any::Any;
use std::pin::Pin;

fn main() {
    let name = String::from("owned");
    let once: Box<dyn FnOnce(u8) -> String> = Box::new(move |n| name + &n.to_string());
    let mut count = 0u64;
    let mut counter: Box<dyn FnMut() -> u64> = Box::new(move || {
        count += 1;
        count
    });
    let plain: Box<dyn Fn(i32, i32) -> i32> = Box::new(|a, b| a + b);
    println!("{} {} {}", once(1), counter() + counter(), plain(1, 2));
    let evens: Box<dyn Iterator<Item = u32>> = Box::new((0..10).filter(|n| n % 2 == 0));
    let evens: Box<[u32]> = evens.collect();
    let text: Box<str> = "abc".chars().collect();
    let bytes: Box<[u8]> = text.clone().into();
    let mut target: Box<[u32]> = Box::new([0; 5]);
    target.clone_from(&evens);
    let any: Box<dyn Any> = Box::new(text);
    let any = any.downcast::<u8>().unwrap_err();
    let pinned: Pin<Box<[u8; 3]>> = Box::pin([1; 3]);
    let empty = Box::<[String]>::default();
    println!("{target:?} {bytes:?} {:?} {pinned:?} {empty:?}", any.downcast::<Box<str>>().ok());
    println!("{:?}", evens.into_iter().rev().collect::<Vec<_>>());
    let array: [String; 2] = vec!["a".to_owned(), "b".into()].try_into().unwrap();
    println!("{array:?}");
}
