//! The modules that are named after the number types, such as `std::f64::consts` and the old `std::i32::MAX`.

pub mod u8 {
    pub const MIN: u8 = <u8>::MIN;
    pub const MAX: u8 = <u8>::MAX;
}

pub mod u16 {
    pub const MIN: u16 = <u16>::MIN;
    pub const MAX: u16 = <u16>::MAX;
}

pub mod u32 {
    pub const MIN: u32 = <u32>::MIN;
    pub const MAX: u32 = <u32>::MAX;
}

pub mod u64 {
    pub const MIN: u64 = <u64>::MIN;
    pub const MAX: u64 = <u64>::MAX;
}

pub mod u128 {
    pub const MIN: u128 = <u128>::MIN;
    pub const MAX: u128 = <u128>::MAX;
}

pub mod usize {
    pub const MIN: usize = <usize>::MIN;
    pub const MAX: usize = <usize>::MAX;
}

pub mod i8 {
    pub const MIN: i8 = <i8>::MIN;
    pub const MAX: i8 = <i8>::MAX;
}

pub mod i16 {
    pub const MIN: i16 = <i16>::MIN;
    pub const MAX: i16 = <i16>::MAX;
}

pub mod i32 {
    pub const MIN: i32 = <i32>::MIN;
    pub const MAX: i32 = <i32>::MAX;
}

pub mod i64 {
    pub const MIN: i64 = <i64>::MIN;
    pub const MAX: i64 = <i64>::MAX;
}

pub mod i128 {
    pub const MIN: i128 = <i128>::MIN;
    pub const MAX: i128 = <i128>::MAX;
}

pub mod isize {
    pub const MIN: isize = <isize>::MIN;
    pub const MAX: isize = <isize>::MAX;
}

pub mod f32 {
    pub const MIN: f32 = <f32>::MIN;
    pub const MAX: f32 = <f32>::MAX;
    pub const EPSILON: f32 = <f32>::EPSILON;
    pub const MIN_POSITIVE: f32 = <f32>::MIN_POSITIVE;
    pub const NAN: f32 = <f32>::NAN;
    pub const INFINITY: f32 = <f32>::INFINITY;
    pub const NEG_INFINITY: f32 = <f32>::NEG_INFINITY;

    /// Mathematical constants.
    pub mod consts {
        pub const PI: f32 = 3.141592653589793;
        pub const TAU: f32 = 6.283185307179586;
        pub const E: f32 = 2.718281828459045;
        pub const FRAC_PI_2: f32 = 1.5707963267948966;
        pub const FRAC_PI_3: f32 = 1.0471975511965979;
        pub const FRAC_PI_4: f32 = 0.7853981633974483;
        pub const FRAC_PI_6: f32 = 0.5235987755982989;
        pub const FRAC_PI_8: f32 = 0.39269908169872414;
        pub const FRAC_1_PI: f32 = 0.3183098861837907;
        pub const FRAC_2_PI: f32 = 0.6366197723675814;
        pub const FRAC_2_SQRT_PI: f32 = 1.1283791670955126;
        pub const SQRT_2: f32 = 1.4142135623730951;
        pub const FRAC_1_SQRT_2: f32 = 0.7071067811865476;
        pub const LN_2: f32 = 0.6931471805599453;
        pub const LN_10: f32 = 2.302585092994046;
        pub const LOG2_E: f32 = 1.4426950408889634;
        pub const LOG2_10: f32 = 3.321928094887362;
        pub const LOG10_E: f32 = 0.4342944819032518;
        pub const LOG10_2: f32 = 0.3010299956639812;
    }
}

pub mod f64 {
    pub const MIN: f64 = <f64>::MIN;
    pub const MAX: f64 = <f64>::MAX;
    pub const EPSILON: f64 = <f64>::EPSILON;
    pub const MIN_POSITIVE: f64 = <f64>::MIN_POSITIVE;
    pub const NAN: f64 = <f64>::NAN;
    pub const INFINITY: f64 = <f64>::INFINITY;
    pub const NEG_INFINITY: f64 = <f64>::NEG_INFINITY;

    /// Mathematical constants.
    pub mod consts {
        pub const PI: f64 = 3.141592653589793;
        pub const TAU: f64 = 6.283185307179586;
        pub const E: f64 = 2.718281828459045;
        pub const FRAC_PI_2: f64 = 1.5707963267948966;
        pub const FRAC_PI_3: f64 = 1.0471975511965979;
        pub const FRAC_PI_4: f64 = 0.7853981633974483;
        pub const FRAC_PI_6: f64 = 0.5235987755982989;
        pub const FRAC_PI_8: f64 = 0.39269908169872414;
        pub const FRAC_1_PI: f64 = 0.3183098861837907;
        pub const FRAC_2_PI: f64 = 0.6366197723675814;
        pub const FRAC_2_SQRT_PI: f64 = 1.1283791670955126;
        pub const SQRT_2: f64 = 1.4142135623730951;
        pub const FRAC_1_SQRT_2: f64 = 0.7071067811865476;
        pub const LN_2: f64 = 0.6931471805599453;
        pub const LN_10: f64 = 2.302585092994046;
        pub const LOG2_E: f64 = 1.4426950408889634;
        pub const LOG2_10: f64 = 3.321928094887362;
        pub const LOG10_E: f64 = 0.4342944819032518;
        pub const LOG10_2: f64 = 0.3010299956639812;
    }
}
