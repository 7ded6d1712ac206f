// Traits that compute: numbers as types, heterogeneous lists, handlers chosen by their signature.
use std::fmt::Debug;
use std::marker::PhantomData;

struct Zero;
struct Next<N>(PhantomData<N>);
trait Number {
    const VALUE: usize;
}
impl Number for Zero {
    const VALUE: usize = 0;
}
impl<N: Number> Number for Next<N> {
    const VALUE: usize = N::VALUE + 1;
}
trait Plus<B> {
    type Sum: Number;
}
impl<B: Number> Plus<B> for Zero {
    type Sum = B;
}
impl<A: Plus<B>, B> Plus<B> for Next<A> {
    type Sum = Next<A::Sum>;
}
type Two = Next<Next<Zero>>;
type Sum<A, B> = <A as Plus<B>>::Sum;

struct Here;
struct There<I>(I);
trait Find<T, I> {
    fn find(&self) -> &T;
}
impl<T, Rest> Find<T, Here> for (T, Rest) {
    fn find(&self) -> &T {
        &self.0
    }
}
impl<T, Head, Rest: Find<T, I>, I> Find<T, There<I>> for (Head, Rest) {
    fn find(&self) -> &T {
        self.1.find()
    }
}

trait Handler<Arguments> {
    fn handle(&self) -> String;
}
impl<F: Fn() -> R, R: Debug> Handler<()> for F {
    fn handle(&self) -> String {
        format!("{:?}", self())
    }
}
impl<F: Fn(A) -> R, A: Default, R: Debug> Handler<(A,)> for F {
    fn handle(&self) -> String {
        format!("{:?}", self(A::default()))
    }
}
fn route<A>(handler: impl Handler<A>) -> String {
    handler.handle()
}

trait Predicate<T>: Fn(&T) -> bool {}
impl<T, F: Fn(&T) -> bool> Predicate<T> for F {}
fn count<T>(items: &[T], test: impl Predicate<T>) -> usize {
    items.iter().filter(|item| test(item)).count()
}

trait Parser {
    type Output;
    fn parse<'a>(&self, input: &'a str) -> Option<(Self::Output, &'a str)>;
    fn map<F, U>(self, f: F) -> impl Parser<Output = U>
    where
        Self: Sized,
        F: Fn(Self::Output) -> U,
    {
        parser(move |input| self.parse(input).map(|(value, rest)| (f(value), rest)))
    }
}
impl<F, T> Parser for F
where
    F: Fn(&str) -> Option<(T, &str)>,
{
    type Output = T;
    fn parse<'a>(&self, input: &'a str) -> Option<(T, &'a str)> {
        self(input)
    }
}
fn parser<T, F: Fn(&str) -> Option<(T, &str)>>(f: F) -> F {
    f
}
fn digit(input: &str) -> Option<(u32, &str)> {
    Some((input.chars().next()?.to_digit(10)?, &input[1..]))
}
fn pair<A: Parser, B: Parser>(a: A, b: B) -> impl Parser<Output = (A::Output, B::Output)> {
    parser(move |input| {
        let (x, input) = a.parse(input)?;
        let (y, input) = b.parse(input)?;
        Some(((x, y), input))
    })
}

struct Flags<const LOUD: bool, const MARK: char = '*'>;
impl<const LOUD: bool, const MARK: char> Flags<LOUD, MARK> {
    fn show() -> String {
        format!("{LOUD}{MARK} {}", std::any::type_name::<Self>().rsplit("::").next().unwrap())
    }
}

struct Page([u8; Page::SIZE], [u8; size_of::<Two>() + twice(2)]);
const fn twice(n: usize) -> usize {
    n * 2
}
impl Page {
    const SIZE: usize = 1 << 4;
    fn half(&self) -> [u8; Self::SIZE / 2] {
        [self.0[0]; Self::SIZE / 2]
    }
}

trait Graph {
    type Node: Copy + Default + Debug;
    type Edges<'a>: Iterator<Item = Self::Node>
    where
        Self: 'a;
    fn edges(&self, from: Self::Node) -> Self::Edges<'_>;
    fn first(&self) -> Option<Self::Node> {
        self.edges(Self::Node::default()).next()
    }
}
impl Graph for [Vec<usize>] {
    type Node = usize;
    type Edges<'a> = std::iter::Copied<std::slice::Iter<'a, usize>>;
    fn edges(&self, from: usize) -> Self::Edges<'_> {
        self[from].iter().copied()
    }
}

fn main() {
    println!("{}", <Sum<Two, Sum<Two, Next<Zero>>>>::VALUE);
    let list = (1u8, ("two", (3.0f32, ())));
    let (float, text): (&f32, &&str) = (list.find(), list.find());
    println!("{float} {text} {} {}", route(|| 1), route(|n: u8| n + 2));
    println!("{}", count(&["a", "bb"], |word| word.len() > 1));
    let number = pair(digit, digit).map(|(tens, ones)| tens * 10 + ones);
    let erased: Box<dyn Fn(&str) -> Option<u32>> = Box::new(move |text| Some(number.parse(text)?.0));
    println!("{:?} {:?}", erased("42x"), erased("4"));
    println!("{} {}", Flags::<true>::show(), Flags::<{ 1 > 2 }, 'x'>::show());
    let page = Page([7; _], Default::default());
    println!("{} {:?} {:?}", size_of::<Page>(), page.half(), <[u8]>::len(&page.1));
    println!("{:?}", Graph::first(&[vec![2, 1]][..]));
}
