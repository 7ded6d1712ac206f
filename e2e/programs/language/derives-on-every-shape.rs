// The standard derives, on unit, tuple, named, generic and packed types.
use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
struct Unit;
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
enum Shape<T> {
    #[default]
    Empty,
    Line(T, u8),
    Area { r#type: T, next: Option<Box<Shape<T>>> },
}
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
enum Level { High = 9, Low = 1 }
#[derive(Debug, Clone, PartialEq)]
struct View<'a, T: Iterator, const N: usize>(&'a str, [T::Item; N]);
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[repr(C, packed)]
struct Packed { tag: u8, value: u32 }
#[derive(Debug)]
struct Tail<T: ?Sized> { length: u8, data: T }

fn hash_of(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

fn main() {
    let area = Shape::Area { r#type: 1, next: Some(Box::new(Shape::Line(2, 3))) };
    let mut shapes = vec![area.clone(), Shape::Line(2, 1), Shape::default(), Shape::Line(1, 9)];
    shapes.sort();
    println!("{shapes:?}\n{area:#?}");
    println!("{} {}", hash_of(&area) == hash_of(&shapes[3]), hash_of(&shapes[1]) == hash_of(&shapes[2]));
    println!("{:?} {:?} {}", Unit::default(), Unit.cmp(&Unit), Level::Low < Level::High);
    let view = View::<std::ops::Range<u8>, 2>("a", [1, 2]);
    println!("{view:?} {}", view == view.clone());
    let packed = Packed { value: 7, ..Default::default() };
    let tail: &Tail<[u8]> = &Tail { length: 2, data: [1, 2] };
    println!("{packed:?} {} {tail:?}", packed == Packed::default());
}
