// Generic associated types, `impl Trait` in traits, and bounds on associated types.
use std::fmt::Debug;

trait Lender {
    type Item<'a>
    where
        Self: 'a;
    fn lend<'a>(&'a mut self) -> Option<Self::Item<'a>>;
}

struct Windows<'s> {
    data: &'s mut [i32],
    at: usize,
}

impl<'s> Lender for Windows<'s> {
    type Item<'a>
        = &'a mut [i32]
    where
        Self: 'a;
    fn lend<'a>(&'a mut self) -> Option<Self::Item<'a>> {
        self.at += 1;
        self.data.get_mut(self.at - 1..self.at + 1)
    }
}

trait Family {
    type Pointer<T: Debug>: std::ops::Deref<Target = T> + Debug;
    fn wrap<T: Debug>(value: T) -> Self::Pointer<T>;
}

struct Boxes;
impl Family for Boxes {
    type Pointer<T: Debug> = Box<T>;
    fn wrap<T: Debug>(value: T) -> Box<T> {
        Box::new(value)
    }
}

fn twice<F: Family>() -> F::Pointer<F::Pointer<u8>> {
    F::wrap(F::wrap(7))
}

trait Source {
    fn items(&self) -> impl Iterator<Item = impl Debug>;
    fn label(&self) -> impl Debug {
        "plain"
    }
    fn maybe(&self) -> Option<impl Debug + Clone>;
}

impl Source for u8 {
    fn items(&self) -> impl Iterator<Item = impl Debug> {
        (0..*self).map(|n| (n, n * 2))
    }
    fn maybe(&self) -> Option<impl Debug + Clone> {
        Some(*self)
    }
}

impl<T: Debug> Source for Vec<T> {
    fn items(&self) -> impl Iterator<Item = impl Debug> {
        self.iter()
    }
    fn label(&self) -> impl Debug {
        self.len()
    }
    fn maybe(&self) -> Option<impl Debug + Clone> {
        self.first()
    }
}

fn show(source: &impl Source) {
    println!("{:?} {:?} {:?}", source.label(), source.items().collect::<Vec<_>>(), source.maybe().clone());
}

fn total<I>(items: I) -> u64
where
    I: IntoIterator<Item: Into<u64> + Copy, IntoIter: ExactSizeIterator>,
{
    let items = items.into_iter();
    items.len() as u64 + items.map(Into::into).sum::<u64>()
}

fn nested<I>(outer: I) -> Vec<String>
where
    I: Iterator,
    I::Item: IntoIterator,
    <I::Item as IntoIterator>::Item: ToString,
{
    outer.flatten().map(|item| item.to_string()).collect()
}

fn by_reference<C>(collection: &C) -> usize
where
    for<'a> &'a C: IntoIterator,
{
    collection.into_iter().count()
}

trait Shape {
    const SIDES: usize;
    const ANGLE: usize = (Self::SIDES - 2) * 180 / Self::SIDES;
}
struct Polygon<const N: usize>;
impl<const N: usize> Shape for Polygon<N> {
    const SIDES: usize = N;
}

fn countdown(n: u32) -> impl Debug + Copy {
    if n > 0 {
        return countdown(n - 1);
    }
    n
}

fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C {
    move |x| g(f(x))
}

fn main() {
    let mut data = [1, 2, 3, 4];
    let mut windows = Windows { data: &mut data, at: 0 };
    while let Some([a, b]) = windows.lend() {
        *b += *a;
    }
    println!("{data:?} {:?} {}", twice::<Boxes>(), **twice::<Boxes>() + 1);
    show(&3u8);
    show(&vec!["a", "b"]);
    println!("{} {:?}", total([1u8, 2, 3]), nested(vec![Some(1), None, Some(3)].into_iter()));
    println!("{} {} {:?}", by_reference(&vec![1, 2]), Polygon::<6>::ANGLE, countdown(3));
    println!("{}", compose(compose(|x: i32| x + 1, |y| y * 2), |z| format!("<{z}>"))(4));
}
