//! A model of the `place` crate: write a struct's fields one by one, where the struct is to live.

/// Fills a `MaybeUninit` place from a struct literal, field by field, and returns a reference to the struct.
/// Each field's value is still made on the stack first. Nothing ever drops the struct.
#[macro_export]
macro_rules! place {
    ($buffer:expr, $type:ident { $($field:tt $(: $value:expr)?),* $(,)? }) => {{
        let buffer: &mut ::core::mem::MaybeUninit<_> = &mut $buffer;
        // Never run: it fixes the type, and makes a missing field a compile error.
        if false {
            buffer.write($type { $($field: $crate::never()),* });
        }
        let target = buffer.as_mut_ptr();
        $($crate::write(unsafe { &raw mut (*target).$field }, $crate::field_value!($field $(: $value)?));)*
        unsafe { &mut *target }
    }};
    ($buffer:expr, $type:ident($($value:expr),* $(,)?)) => {
        $crate::place_tuple!($buffer, $type, [], [0 1 2 3 4 5 6 7 8 9 10 11], $($value,)*)
    };
}

/// Numbers the fields of a tuple struct, and then places it as `Type { 0: …, 1: … }`.
#[doc(hidden)]
#[macro_export]
macro_rules! place_tuple {
    ($buffer:expr, $type:ident, [$($done:tt)*], [$index:tt $($indexes:tt)*], $value:expr, $($rest:tt)*) => {
        $crate::place_tuple!($buffer, $type, [$($done)* $index: $value,], [$($indexes)*], $($rest)*)
    };
    ($buffer:expr, $type:ident, [$($done:tt)*], [$($indexes:tt)*],) => {
        $crate::place!($buffer, $type { $($done)* })
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! field_value {
    ($field:tt: $value:expr) => {
        $value
    };
    ($field:ident) => {
        $field
    };
}

/// Lets the macro write a field without putting the caller's expression inside `unsafe`.
#[doc(hidden)]
pub fn write<T>(field: *mut T, value: T) {
    unsafe { core::intrinsics::write(field, value) }
}

/// A value of any type, for code that is checked but never run.
#[doc(hidden)]
pub fn never<T>() -> T {
    unreachable!()
}
