// Flags, widths and precisions on each kind of value.
use std::time::Duration;

macro_rules! show {
    ($($value:expr;)*) => {
        $(println!("{:?}", $value);)*
    };
}

#[derive(Debug)]
struct Unit;

struct Partial;

impl std::fmt::Debug for Partial {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Partial")
            .field("map", &std::collections::BTreeMap::from([((1, 2), [Unit])]))
            .finish_non_exhaustive()
    }
}

fn main() {
    println!("[{:+08.2}] [{:<+7}] [{:^#9x}] [{:#010b}] [{:*>6o}] [{:x}]", -1.005, 3, 255, 5u8, 64, -1i16);
    println!("{:e} {:E} {:.1e} {:.0e} {:.4e} {:e} {:>8e}", 1200, 1234u16, 1250, 95, 12, 0, -100i8);
    println!("{:e} {:.2E} {:010.1e} {:e}", 1234.5f32, 0.000123, -25.0, f64::INFINITY);
    println!(
        "{:.0} {:.0} {:.1} {:5}|{:05}|{:+}|{}",
        0.5,
        1.5,
        0.25,
        f64::NAN,
        f64::NEG_INFINITY,
        f32::NAN,
        -0.0
    );
    println!("[{:5.2}] [{:^7}] [{:é>4}] [{:5}] [{:>6}] [{:4?}]", "héllo", 'ü', "ß", true, "", ());
    println!("{:02x?} {:#X?} {:5.1?} {:#?}", [1, 171], (10,), Some(2.25), Vec::<u8>::new());
    println!("{Partial:?} {Partial:#?}");
    println!("{:1$}|{:.*}|{:>width$.digits$}", 1, 4, 2, 3.14159, width = 7, digits = 1);
    println!(
        "{:.2?} {:.0?} [{:>9?}] {:.12?}",
        Duration::from_micros(1555),
        Duration::from_millis(2500),
        Duration::from_nanos(1500),
        Duration::new(1, 5)
    );
    println!("{:p} {:#p} {:?}", 0x10 as *const u8, 0x10 as *const u8, std::ptr::null::<u8>());
    println!("{} {} {}", "a\"é\n".escape_default(), '\u{301}'.escape_debug(), b"a\n\xff'".escape_ascii());
    show! {
        (1e16, 1e15, 1e-4, 9e-5, 1e-4f32, 0.1f32 + 0.2, -0.0, f64::MAX, f32::MIN_POSITIVE);
        ("it's \"q\"\t\0\u{7f}\u{200b}é\u{301}", '\'', '"', '\\', '\u{10ffff}');
        (Duration::ZERO, Duration::from_secs_f64(1.25), Duration::from_secs(3) / 7, Duration::MAX);
        (1..2, 1..=2, ..2, 1.., .., std::cmp::Reverse(1), std::marker::PhantomData::<u8>);
        std::alloc::Layout::new::<u16>().extend(std::alloc::Layout::array::<u64>(3).unwrap());
        (std::cell::Cell::new(1), std::cell::RefCell::new("a"), std::cell::OnceCell::from(2));
        (std::mem::ManuallyDrop::new(1), std::mem::MaybeUninit::new(1u8), std::mem::discriminant(&Some(1)));
    }
}
