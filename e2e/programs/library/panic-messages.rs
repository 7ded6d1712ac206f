// The messages of panics that the library raises.
use std::cell::RefCell;
use std::hint::black_box;
use std::panic::catch_unwind;

macro_rules! show {
    ($($value:expr;)*) => {
        $(println!("{:?}", $value);)*
    };
}

macro_rules! failures {
    ($($attempt:expr;)*) => {
        $(let payload = catch_unwind(|| { let _ = $attempt; }).unwrap_err();
        show!(payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied()););)*
    };
}

fn main() {
    let numbers = [1, 2, 3];
    let text = "héllo";
    failures! {
        &numbers[black_box(5)..];
        &numbers[black_box(2)..1];
        &numbers[black_box(1)..=3];
        &numbers[..=black_box(usize::MAX)];
        &text[2..];
        &text[..9];
        &text[black_box(4)..3];
        text.split_at(2);
        numbers.split_at(5);
        numbers.chunks(0);
        [0; 2].copy_from_slice(&numbers);
        numbers.clone().swap(0, 5);
        numbers.clone().rotate_right(5);
        { let cell = RefCell::new(1); let _shared = cell.borrow(); cell.borrow_mut(); };
        2i32.pow(40);
        i32::MIN.abs();
        0u32.ilog2();
        1.clamp(3, 2);
        (0..1).step_by(0);
        [255u8, 1].iter().sum::<u8>();
        "x".parse::<i32>().expect("a number");
        None::<u8>.expect("a value");
        assert_ne!(numbers, [1, 2, 3], "in {text}");
    }
}
