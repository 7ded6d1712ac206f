// Macros write structs, impls, methods, types, patterns and other macros.
macro_rules! record {
    ($(#[$meta:meta])* $vis:vis struct $name:ident { $($field:ident: $ty:ty = $default:expr),* $(,)? }) => {
        $(#[$meta])*
        $vis struct $name { $($field: $ty),* }
        impl $name {
            const FIELDS: &[&str] = &[$(stringify!($field)),*];
            fn new() -> Self { $name { $($field: $default),* } }
            $(getter!($field: $ty);)*
        }
    };
}
macro_rules! getter {
    ($field:ident: $ty:ty) => { fn $field(&self) -> &$ty { &self.$field } };
}
macro_rules! pair { ($t:ty) => { ($t, $t) }; }
macro_rules! small { () => { 0..=9 }; }
macro_rules! adder {
    ($name:ident, $amount:literal) => {
        macro_rules! $name { ($e:expr) => { $e + $amount }; }
    };
}
macro_rules! sizes {
    ($($t:ty),+) => { $(println!("{} {} {:?}", stringify!($t), size_of::<$t>(), <$t>::default());)+ };
}

record! {
    /// Settings.
    #[derive(Debug, Clone, PartialEq)]
    pub struct Config { width: u32 = 80, tags: Vec<Vec<u8>> = vec![vec![1]], }
}
adder!(minus_two, -2);

mod nested {
    macro_rules! place { () => { module_path!() }; }
    pub(crate) use place;
    pub fn here() -> &'static str { place!() }
}

fn main() {
    let config = Config::new();
    println!("{config:?} {:?} {}", Config::FIELDS, config.width());
    let both: pair!(u8) = (3, 30);
    println!("{} {}", matches!(both.0, small!()), matches!(both.1, small!()));
    println!("{}", minus_two!(10));
    sizes!(u16, Option<u32>, [u8; 3]);
    println!("{} {}", nested::here(), nested::place!());
    println!(concat!("line ", line!(), " {} ", 1.5, true), cfg!(debug_assertions));
}
