//! The default of an array, which exists only for up to 32 elements.

impl<T> Default for [T; 0] {
    fn default() -> Self {
        []
    }
}

macro_rules! element {
    ($_len:literal) => {
        T::default()
    };
}

/// Takes the lengths, longest first. Each impl has one element for every length from its own on.
macro_rules! array_defaults {
    () => {};
    ($len:literal $($shorter:literal)*) => {
        impl<T: Default> Default for [T; $len] {
            fn default() -> Self {
                [T::default() $(, element!($shorter))*]
            }
        }

        array_defaults!($($shorter)*);
    };
}

#[boxlens::impls(array)]
array_defaults!(32 31 30 29 28 27 26 25 24 23 22 21 20 19 18 17 16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1);
