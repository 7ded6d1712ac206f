//! The macros that print, and `thread_local!`.

/// Prints to standard output.
#[macro_export]
macro_rules! print {
    ($($argument:tt)*) => {{
        $crate::io::_print(::core::format_args!($($argument)*));
    }};
}

/// Prints a line to standard output.
#[macro_export]
macro_rules! println {
    () => {
        $crate::io::_println(::core::format_args!(""))
    };
    ($($argument:tt)*) => {{
        $crate::io::_println(::core::format_args!($($argument)*));
    }};
}

/// Prints to standard error.
#[macro_export]
macro_rules! eprint {
    ($($argument:tt)*) => {{
        $crate::io::_eprint(::core::format_args!($($argument)*));
    }};
}

/// Prints a line to standard error.
#[macro_export]
macro_rules! eprintln {
    () => {
        $crate::io::_eprintln(::core::format_args!(""))
    };
    ($($argument:tt)*) => {{
        $crate::io::_eprintln(::core::format_args!($($argument)*));
    }};
}

/// Prints an expression and its value to standard error, and gives the value back.
#[macro_export]
macro_rules! dbg {
    () => {
        $crate::eprintln!("[{}:{}:{}]", file!(), line!(), column!())
    };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                $crate::eprintln!("[{}:{}:{}] {} = {:#?}", file!(), line!(), column!(), stringify!($value), &value);
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => {
        ($($crate::dbg!($value)),+,)
    };
}

/// Declares statics of which each thread has its own copy.
#[macro_export]
macro_rules! thread_local {
    ($($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = $value:expr);* $(;)?) => {
        $($visibility static $name: $crate::thread::LocalKey<$type> = {
            fn __initial_value() -> $type {
                $value
            }
            $crate::thread::LocalKey::new(__initial_value)
        };)*
    };
}
