// The library's own Display and Debug impls write the same pieces as the real ones.
use std::fmt::{self, Write};
use std::{cell::*, collections::*, num::*, rc::*, sync::*};
struct P;
impl Write for P {
    fn write_str(&mut self, s: &str) -> fmt::Result {
        if !s.is_empty() {
            print!("{s}|");
        }
        Ok(())
    }
}
macro_rules! d { ($($e:expr),*) => { $(write!(P, "{}", $e).unwrap(); println!();)* } }
macro_rules! g { ($($e:expr),*) => { $(write!(P, "{:?}", $e).unwrap(); println!();)* } }
#[derive(Debug)]
enum E {
    A,
    B(u8),
    C { x: f32 },
}
#[derive(Debug)]
struct U;
fn main() {
    d!(
        u8::try_from(300).unwrap_err(),
        std::str::from_utf8(&[97, 255]).unwrap_err(),
        std::str::from_utf8(&[200]).unwrap_err(),
        "".parse::<char>().unwrap_err(),
        "".parse::<bool>().unwrap_err(),
        fmt::Error,
        char::from_u32(0x41).unwrap().escape_unicode(),
        "a\"é".escape_default(),
        b"a\n".escape_ascii(),
        f32::NAN,
        f64::NEG_INFINITY,
        -0.0f32,
        1e21f32,
        i64::MIN,
        std::alloc::Layout::array::<u16>(usize::MAX).unwrap_err(),
        Vec::<u8>::new().try_reserve(usize::MAX).unwrap_err(),
        std::panic::Location::caller().line()
    );
    g!(
        E::A,
        E::B(1),
        E::C { x: 1.0 },
        U,
        (),
        Some(()),
        [0u8; 0],
        (1, 'a'),
        BTreeSet::from([1, 2]),
        1..,
        ..=2,
        Cell::new(1),
        RefCell::new(1),
        OnceCell::<u8>::new(),
        Mutex::new(1),
        RwLock::new(2),
        std::rc::Weak::<u8>::new(),
        Wrapping(1),
        std::cmp::Reverse(1),
        std::marker::PhantomData::<u8>,
        std::mem::ManuallyDrop::new(1),
        std::alloc::Layout::new::<u16>(),
        "x".parse::<u8>(),
        c"a\n",
        1e16f64,
        1e15f64,
        0.1f32 + 0.2,
        atomic::AtomicU8::new(1),
        std::mem::discriminant(&E::A),
        Box::new(1) as Box<dyn std::any::Any>,
        std::time::Duration::from_nanos(1_050_000_000),
        std::time::Duration::from_millis(20),
        std::ptr::null::<u8>()
    );
}
