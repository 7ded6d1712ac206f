// The paths and sizes of the library's types.
use std::any::type_name_of_val;
use std::cell::{Cell, OnceCell, RefCell};
use std::mem::{ManuallyDrop, MaybeUninit};

macro_rules! describe {
    ($($value:expr;)*) => {
        $(let value = Some($value);
        println!("{} {}", type_name_of_val(value.as_ref().unwrap()), size_of_val(&value));)*
    };
}

fn main() {
    let cell = RefCell::new(1u8);
    let numbers = [1u16, 2];
    describe! {
        (Cell::new(1u8), RefCell::new(1u8), OnceCell::<u8>::new());
        cell.borrow();
        (MaybeUninit::new(&1), ManuallyDrop::new(1u8), std::ptr::NonNull::from(&1));
        (0..1, 0..=1, 1.., std::cmp::Ordering::Less);
        numbers.iter();
        numbers.into_iter();
        numbers.iter().map(|n| n + 1).filter(|_| true);
        numbers.iter().copied().enumerate().rev().skip(1).take(1);
        numbers.iter().cloned().peekable();
        numbers.iter().chain(&numbers).step_by(2);
        numbers.windows(1);
        "".chars();
        "".char_indices();
        "".parse::<u8>();
        "".parse::<f32>();
        std::num::NonZero::new(1u8);
        std::num::Wrapping(1u8);
        u8::try_from(1u32);
        std::time::Duration::ZERO;
        std::alloc::Layout::new::<u8>();
        std::any::TypeId::of::<u8>();
        std::sync::atomic::Ordering::Relaxed;
        std::str::from_utf8(&[]);
    }
}
