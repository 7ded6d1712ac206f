//! The macros that need no allocator.

/// Stops the current thread with a message, and unwinds its stack.
#[macro_export]
macro_rules! panic {
    () => {
        $crate::panicking::panic("explicit panic")
    };
    ($($argument:tt)+) => {
        $crate::panicking::panic_fmt($crate::format_args!($($argument)+))
    };
}

/// Panics unless the condition holds.
#[macro_export]
macro_rules! assert {
    ($condition:expr $(,)?) => {
        if !$condition {
            $crate::panicking::panic($crate::concat!("assertion failed: ", $crate::stringify!($condition)))
        }
    };
    ($condition:expr, $($argument:tt)+) => {
        if !$condition {
            $crate::panicking::panic_fmt($crate::format_args!($($argument)+))
        }
    };
}

/// Panics, showing both values, unless they are equal.
#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left_value, right_value) => {
                if !(*left_value == *right_value) {
                    $crate::panicking::assert_failed("==", &left_value, &right_value, $crate::option::Option::None)
                }
            }
        }
    };
    ($left:expr, $right:expr, $($argument:tt)+) => {
        match (&$left, &$right) {
            (left_value, right_value) => {
                if !(*left_value == *right_value) {
                    $crate::panicking::assert_failed(
                        "==",
                        &left_value,
                        &right_value,
                        $crate::option::Option::Some($crate::format_args!($($argument)+)),
                    )
                }
            }
        }
    };
}

/// Panics, showing both values, if they are equal.
#[macro_export]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left_value, right_value) => {
                if *left_value == *right_value {
                    $crate::panicking::assert_failed("!=", &left_value, &right_value, $crate::option::Option::None)
                }
            }
        }
    };
    ($left:expr, $right:expr, $($argument:tt)+) => {
        match (&$left, &$right) {
            (left_value, right_value) => {
                if *left_value == *right_value {
                    $crate::panicking::assert_failed(
                        "!=",
                        &left_value,
                        &right_value,
                        $crate::option::Option::Some($crate::format_args!($($argument)+)),
                    )
                }
            }
        }
    };
}

/// Like `assert!`, in a debug build only.
#[macro_export]
macro_rules! debug_assert {
    ($($argument:tt)*) => {
        if $crate::cfg!(debug_assertions) {
            $crate::assert!($($argument)*);
        }
    };
}

/// Like `assert_eq!`, in a debug build only.
#[macro_export]
macro_rules! debug_assert_eq {
    ($($argument:tt)*) => {
        if $crate::cfg!(debug_assertions) {
            $crate::assert_eq!($($argument)*);
        }
    };
}

/// Like `assert_ne!`, in a debug build only.
#[macro_export]
macro_rules! debug_assert_ne {
    ($($argument:tt)*) => {
        if $crate::cfg!(debug_assertions) {
            $crate::assert_ne!($($argument)*);
        }
    };
}

/// Tells whether a value fits a pattern.
#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value {
            $pattern $(if $guard)? => true,
            _ => false,
        }
    };
}

/// Formats text into anything that has a `write_fmt` method.
#[macro_export]
macro_rules! write {
    ($destination:expr, $($argument:tt)*) => {
        $destination.write_fmt($crate::format_args!($($argument)*))
    };
}

/// Like `write!`, with a newline at the end.
#[macro_export]
macro_rules! writeln {
    ($destination:expr $(,)?) => {
        $crate::write!($destination, "\n")
    };
    ($destination:expr, $($argument:tt)*) => {
        $destination.write_fmt($crate::format_args_nl!($($argument)*))
    };
}

/// Marks code that is still to be written, and panics.
#[macro_export]
macro_rules! todo {
    () => {
        $crate::panicking::panic("not yet implemented")
    };
    ($($argument:tt)+) => {
        $crate::panic!("not yet implemented: {}", $crate::format_args!($($argument)+))
    };
}

/// Marks code that is left out on purpose, and panics.
#[macro_export]
macro_rules! unimplemented {
    () => {
        $crate::panicking::panic("not implemented")
    };
    ($($argument:tt)+) => {
        $crate::panic!("not implemented: {}", $crate::format_args!($($argument)+))
    };
}

/// Marks code that should never run, and panics if it does.
#[macro_export]
macro_rules! unreachable {
    () => {
        $crate::panicking::panic("internal error: entered unreachable code")
    };
    ($($argument:tt)+) => {
        $crate::panic!("internal error: entered unreachable code: {}", $crate::format_args!($($argument)+))
    };
}
