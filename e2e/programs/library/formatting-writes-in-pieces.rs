// The pieces in which numbers and escapes are written decide how a String grows.
use std::collections::*;
use std::fmt::{self, Write};
use std::time::Duration;
struct P;
impl Write for P {
    fn write_str(&mut self, s: &str) -> fmt::Result {
        if !s.is_empty() {
            print!("{s}|");
        }
        Ok(())
    }
}
macro_rules! w { ($($t:tt)*) => { write!(P, $($t)*).unwrap(); println!(); } }
#[derive(Debug)]
struct S {
    a: i32,
    b: Option<&'static str>,
}
#[derive(Debug)]
struct T(u8, ());
fn main() {
    for x in [
        1234567.89f64,
        0.5,
        -0.00123,
        100.0,
        0.0,
        12e20,
        1e-7,
        0.004,
        9.999,
    ] {
        w!(
            "{} {:?} {:.2} {:8.1} {:e} {:+08.3} {:.0} {:.3e}",
            x,
            x,
            x,
            x,
            x,
            x,
            x,
            x
        );
    }
    w!(
        "{} {:5} {:<05} {:#x} {:#010b} {:^7} {:+}",
        -12i32,
        -3i8,
        7u8,
        255u32,
        5u8,
        "ab",
        4u64
    );
    w!(
        "{:?} {:?} {:?} {:?}",
        "a\nb\"é\u{1}c",
        '\n',
        'x',
        String::new()
    );
    w!(
        "{:?} {:?} {:?}",
        S {
            a: -1,
            b: Some("x")
        },
        T(1, ()),
        (1,)
    );
    w!("{:#?}", S { a: 1, b: Some("x") });
    w!(
        "{:?} {:?} {:?}",
        [1, 2],
        BTreeMap::from([(1, 2), (3, 4)]),
        1..=3
    );
    w!("{:#?}", (vec![1], BTreeMap::from([(1, 2)])));
    w!(
        "{:?} {:.1?} {:?}",
        Duration::from_millis(1500),
        Duration::from_micros(12),
        Duration::ZERO
    );
    w!("{} {} {} {:>4} {}", 1, "lit", true, 'c', u128::MAX);
    w!(
        "{} {} {}",
        "a\tb".escape_debug(),
        'ß'.to_uppercase(),
        "x".parse::<u8>().unwrap_err()
    );
}
