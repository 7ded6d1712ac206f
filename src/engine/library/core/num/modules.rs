//! The modules that are named after the number types, such as `std::f64::consts` and the old `std::i32::MAX`.

macro_rules! limits {
    ($T:ty) => {
        pub const MIN: $T = <$T>::MIN;
        pub const MAX: $T = <$T>::MAX;
    };
}

macro_rules! float_constants {
    ($T:ty) => {
        limits!($T);
        pub const EPSILON: $T = <$T>::EPSILON;
        pub const MIN_POSITIVE: $T = <$T>::MIN_POSITIVE;
        pub const NAN: $T = <$T>::NAN;
        pub const INFINITY: $T = <$T>::INFINITY;
        pub const NEG_INFINITY: $T = <$T>::NEG_INFINITY;

        /// Mathematical constants.
        pub mod consts {
            pub const PI: $T = 3.141592653589793;
            pub const TAU: $T = 6.283185307179586;
            pub const E: $T = 2.718281828459045;
            pub const FRAC_PI_2: $T = 1.5707963267948966;
            pub const FRAC_PI_3: $T = 1.0471975511965979;
            pub const FRAC_PI_4: $T = 0.7853981633974483;
            pub const FRAC_PI_6: $T = 0.5235987755982989;
            pub const FRAC_PI_8: $T = 0.39269908169872414;
            pub const FRAC_1_PI: $T = 0.3183098861837907;
            pub const FRAC_2_PI: $T = 0.6366197723675814;
            pub const FRAC_2_SQRT_PI: $T = 1.1283791670955126;
            pub const SQRT_2: $T = 1.4142135623730951;
            pub const FRAC_1_SQRT_2: $T = 0.7071067811865476;
            pub const LN_2: $T = 0.6931471805599453;
            pub const LN_10: $T = 2.302585092994046;
            pub const LOG2_E: $T = 1.4426950408889634;
            pub const LOG2_10: $T = 3.321928094887362;
            pub const LOG10_E: $T = 0.4342944819032518;
            pub const LOG10_2: $T = 0.3010299956639812;
        }
    };
}

pub mod u8 {
    limits!(u8);
}
pub mod u16 {
    limits!(u16);
}
pub mod u32 {
    limits!(u32);
}
pub mod u64 {
    limits!(u64);
}
pub mod u128 {
    limits!(u128);
}
pub mod usize {
    limits!(usize);
}
pub mod i8 {
    limits!(i8);
}
pub mod i16 {
    limits!(i16);
}
pub mod i32 {
    limits!(i32);
}
pub mod i64 {
    limits!(i64);
}
pub mod i128 {
    limits!(i128);
}
pub mod isize {
    limits!(isize);
}
pub mod f32 {
    float_constants!(f32);
}
pub mod f64 {
    float_constants!(f64);
}
