//! A model of `rune::alloc`, where every allocation can fail and is charged to a budget.

pub mod alloc;

/// Makes a `Vec` from a list of elements, or from one element and a count. It contains its own `?`.
#[doc(hidden)]
#[macro_export]
macro_rules! __try_vec {
    () => {
        $crate::alloc::Vec::new()
    };
    ($element:expr; $count:expr) => {
        $crate::alloc::vec::try_from_elem($element, $count)?
    };
    ($($element:expr),+ $(,)?) => {
        $crate::alloc::vec::try_from_array([$($element),+])?
    };
}
