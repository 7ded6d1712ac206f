//! The macros that build a `Vec` or a `String`.

/// Makes a `Vec` from a list of elements, or from one element and a count.
#[macro_export]
macro_rules! vec {
    () => {
        $crate::vec::Vec::new()
    };
    ($element:expr; $count:expr) => {
        $crate::vec::from_elem($element, $count)
    };
    ($($element:expr),+ $(,)?) => {
        $crate::vec::from_block($crate::vec::write_elements($crate::boxed::Box::new_uninit(), [$($element),+]))
    };
}

/// Formats its arguments into a new `String`.
#[macro_export]
macro_rules! format {
    ($($argument:tt)*) => {{
        let text = $crate::fmt::format(::core::format_args!($($argument)*));
        text
    }};
}
