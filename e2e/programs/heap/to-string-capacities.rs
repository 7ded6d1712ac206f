// to_string gives text its exact size, signed integers room for their longest value, and the rest room to grow.
use std::borrow::Cow;
use std::fmt;

struct Point(i32, i32);

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.0, self.1)
    }
}

fn show(text: String) {
    println!("{text} {}", text.capacity());
}

fn main() {
    show(5u8.to_string());
    show((-5i8).to_string());
    show(1234u32.to_string());
    show(1234i32.to_string());
    show((-1i64).to_string());
    show(7i128.to_string());
    show(99usize.to_string());
    show(true.to_string());
    show('é'.to_string());
    show(1.5f64.to_string());
    show("text".to_string());
    show((&&"text").to_string());
    show(Cow::from("cow").to_string());
    show(Box::<str>::from("boxed").to_string());
    show(Point(1000, -20000).to_string());
    show(String::new().to_string());
}
