// `type_name` of each kind of type.
use std::any::{type_name, type_name_of_val};
use std::fmt::Debug;

struct View<'a, T, const N: usize>(&'a [T; N]);
trait Visitor<'a> {
    type Out;
    fn visit(&self) {}
}
impl<'a> Visitor<'a> for u8 {
    type Out = ();
}
impl<T, const N: usize> View<'_, T, N> {
    fn get<U>(&self) {}
}
enum Choice<T> {
    Only(T),
}
fn generic<T>(_: impl Copy) -> impl Sized {
    || || ()
}

fn main() {
    println!("{}", type_name::<View<u8, 3>>());
    println!("{}", type_name::<&mut dyn Visitor<Out = ()>>());
    println!("{}", type_name::<&(dyn Debug + Sync + Send)>());
    println!("{}", type_name::<Box<dyn FnMut(u8, &str) -> bool>>());
    println!("{}", type_name::<(*const [u8], unsafe fn(u8), fn() -> !, (i8,))>());
    println!("{}", type_name_of_val(&View::<u8, 1>::get::<bool>));
    println!("{}", type_name_of_val(&<u8 as Visitor>::visit));
    println!("{}", type_name_of_val(&Choice::<u8>::Only));
    println!("{}", type_name_of_val(&generic::<char>(1u8)));
    println!("{}", type_name_of_val(&"a".chars().map(|c| c)));
}
