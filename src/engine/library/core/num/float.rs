//! The limits and methods of `f32` and `f64`.

use crate::cmp::Ordering;
use crate::intrinsics::{self, float_binary, float_unary};

/// The kinds of floating-point value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}

impl f32 {
    /// The base of the exponent.
    pub const RADIX: u32 = 2;
    /// The number of significant bits.
    pub const MANTISSA_DIGITS: u32 = 24;
    /// The number of decimal digits that always survive.
    pub const DIGITS: u32 = 6;
    /// The gap between 1 and the next larger value.
    pub const EPSILON: f32 = 1.1920929e-7;
    /// The most negative finite value.
    pub const MIN: f32 = -3.4028235e38;
    /// The smallest positive normal value.
    pub const MIN_POSITIVE: f32 = 1.1754944e-38;
    /// The largest finite value.
    pub const MAX: f32 = 3.4028235e38;
}

impl f64 {
    /// The base of the exponent.
    pub const RADIX: u32 = 2;
    /// The number of significant bits.
    pub const MANTISSA_DIGITS: u32 = 53;
    /// The number of decimal digits that always survive.
    pub const DIGITS: u32 = 15;
    /// The gap between 1 and the next larger value.
    pub const EPSILON: f64 = 2.220446049250313e-16;
    /// The most negative finite value.
    pub const MIN: f64 = -1.7976931348623157e308;
    /// The smallest positive normal value.
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
    /// The largest finite value.
    pub const MAX: f64 = 1.7976931348623157e308;
}

macro_rules! float {
    ($T:ident, $Bits:ty, $SignedBits:ty, $bytes:literal) => {
        impl $T {
            /// Not a number.
            pub const NAN: Self = float_unary("abs", 0.0 / 0.0);
            /// Greater than every finite value.
            pub const INFINITY: Self = 1.0 / 0.0;
            /// Less than every finite value.
            pub const NEG_INFINITY: Self = -1.0 / 0.0;

            /// The distance from zero.
            pub const fn abs(self) -> Self {
                float_unary("abs", self)
            }

            /// Rounds down.
            pub const fn floor(self) -> Self {
                float_unary("floor", self)
            }

            /// Rounds up.
            pub const fn ceil(self) -> Self {
                float_unary("ceil", self)
            }

            /// Rounds towards zero.
            pub const fn trunc(self) -> Self {
                float_unary("trunc", self)
            }

            /// Rounds to the nearest whole number; halves go away from zero.
            pub const fn round(self) -> Self {
                float_unary("round", self)
            }

            /// Rounds to the nearest whole number; halves go to the even one.
            pub const fn round_ties_even(self) -> Self {
                float_unary("round_ties_even", self)
            }

            /// The square root.
            pub fn sqrt(self) -> Self {
                float_unary("sqrt", self)
            }

            /// The cube root.
            pub fn cbrt(self) -> Self {
                float_unary("cbrt", self)
            }

            /// e to this power.
            pub fn exp(self) -> Self {
                float_unary("exp", self)
            }

            /// 2 to this power.
            pub fn exp2(self) -> Self {
                float_unary("exp2", self)
            }

            /// `exp() - 1`, accurate near zero.
            pub fn exp_m1(self) -> Self {
                float_unary("exp_m1", self)
            }

            /// The natural logarithm.
            pub fn ln(self) -> Self {
                float_unary("ln", self)
            }

            /// `(self + 1).ln()`, accurate near zero.
            pub fn ln_1p(self) -> Self {
                float_unary("ln_1p", self)
            }

            /// The base 2 logarithm.
            pub fn log2(self) -> Self {
                float_unary("log2", self)
            }

            /// The base 10 logarithm.
            pub fn log10(self) -> Self {
                float_unary("log10", self)
            }

            /// The sine of an angle in radians.
            pub fn sin(self) -> Self {
                float_unary("sin", self)
            }

            /// The cosine of an angle in radians.
            pub fn cos(self) -> Self {
                float_unary("cos", self)
            }

            /// The tangent of an angle in radians.
            pub fn tan(self) -> Self {
                float_unary("tan", self)
            }

            /// The inverse sine.
            pub fn asin(self) -> Self {
                float_unary("asin", self)
            }

            /// The inverse cosine.
            pub fn acos(self) -> Self {
                float_unary("acos", self)
            }

            /// The inverse tangent.
            pub fn atan(self) -> Self {
                float_unary("atan", self)
            }

            /// The hyperbolic sine.
            pub fn sinh(self) -> Self {
                float_unary("sinh", self)
            }

            /// The hyperbolic cosine.
            pub fn cosh(self) -> Self {
                float_unary("cosh", self)
            }

            /// The hyperbolic tangent.
            pub fn tanh(self) -> Self {
                float_unary("tanh", self)
            }

            /// The inverse hyperbolic sine.
            pub fn asinh(self) -> Self {
                float_unary("asinh", self)
            }

            /// The inverse hyperbolic cosine.
            pub fn acosh(self) -> Self {
                float_unary("acosh", self)
            }

            /// The inverse hyperbolic tangent.
            pub fn atanh(self) -> Self {
                float_unary("atanh", self)
            }

            /// Raises to the power `other`.
            pub fn powf(self, other: Self) -> Self {
                float_binary("powf", self, other)
            }

            /// The angle of the point (`other`, `self`).
            pub fn atan2(self, other: Self) -> Self {
                float_binary("atan2", self, other)
            }

            /// The distance of the point (`self`, `other`) from the origin.
            pub fn hypot(self, other: Self) -> Self {
                float_binary("hypot", self, other)
            }

            /// This magnitude with the sign of `other`.
            pub const fn copysign(self, other: Self) -> Self {
                float_binary("copysign", self, other)
            }

            /// The lesser value, ignoring NaN.
            pub const fn min(self, other: Self) -> Self {
                float_binary("min", self, other)
            }

            /// The greater value, ignoring NaN.
            pub const fn max(self, other: Self) -> Self {
                float_binary("max", self, other)
            }

            /// Raises to a whole power, by repeated squaring.
            pub fn powi(self, exponent: i32) -> Self {
                let (mut square, mut bits, mut power): (Self, u32, Self) =
                    (self, exponent.unsigned_abs(), 1.0);
                while bits > 0 {
                    if bits & 1 == 1 {
                        power *= square;
                    }
                    square *= square;
                    bits >>= 1;
                }
                if exponent < 0 { 1.0 / power } else { power }
            }

            /// The logarithm to any base.
            pub fn log(self, base: Self) -> Self {
                self.ln() / base.ln()
            }

            /// The sine and the cosine.
            pub fn sin_cos(self) -> (Self, Self) {
                (self.sin(), self.cos())
            }

            /// `self * factor + addend`, rounded once.
            pub const fn mul_add(self, factor: Self, addend: Self) -> Self {
                intrinsics::float_mul_add(self, factor, addend)
            }

            /// The part after the point.
            pub const fn fract(self) -> Self {
                self - self.trunc()
            }

            /// `1 / self`.
            pub const fn recip(self) -> Self {
                1.0 / self
            }

            /// 1 or -1 according to the sign, or NaN.
            pub const fn signum(self) -> Self {
                if self.is_nan() { self } else { Self::copysign(1.0, self) }
            }

            /// The average of the two.
            pub const fn midpoint(self, other: Self) -> Self {
                let sum = self + other;
                if sum.is_finite() { sum / 2.0 } else { self / 2.0 + other / 2.0 }
            }

            /// The whole quotient that leaves a remainder that is not negative.
            pub fn div_euclid(self, rhs: Self) -> Self {
                let quotient = (self / rhs).trunc();
                if self % rhs < 0.0 { quotient - rhs.signum() } else { quotient }
            }

            /// The remainder that is not negative.
            pub fn rem_euclid(self, rhs: Self) -> Self {
                let remainder = self % rhs;
                if remainder < 0.0 { remainder + rhs.abs() } else { remainder }
            }

            /// Converts radians to degrees.
            pub const fn to_degrees(self) -> Self {
                self * 57.295779513082320876798154814105
            }

            /// Converts degrees to radians.
            pub const fn to_radians(self) -> Self {
                self * (crate::$T::consts::PI / 180.0)
            }

            /// The value in `min..=max` that is nearest to `self`.
            pub const fn clamp(self, min: Self, max: Self) -> Self {
                assert!(min <= max, "min > max, or either was NaN. min = {min:?}, max = {max:?}");
                if self < min {
                    min
                } else if self > max {
                    max
                } else {
                    self
                }
            }

            /// Whether this is not a number.
            pub const fn is_nan(self) -> bool {
                self != self
            }

            /// Whether this is one of the two infinities.
            pub const fn is_infinite(self) -> bool {
                self.abs() == Self::INFINITY
            }

            /// Whether this is neither infinite nor NaN.
            pub const fn is_finite(self) -> bool {
                self.abs() < Self::INFINITY
            }

            /// Whether this is finite, not zero and has full precision.
            pub const fn is_normal(self) -> bool {
                matches!(self.classify(), FpCategory::Normal)
            }

            /// Whether this is too near zero to have full precision.
            pub const fn is_subnormal(self) -> bool {
                matches!(self.classify(), FpCategory::Subnormal)
            }

            /// Which kind of value this is.
            pub const fn classify(self) -> FpCategory {
                match self.abs() {
                    0.0 => FpCategory::Zero,
                    magnitude if magnitude < Self::MIN_POSITIVE => FpCategory::Subnormal,
                    magnitude if magnitude <= Self::MAX => FpCategory::Normal,
                    magnitude if magnitude.is_nan() => FpCategory::Nan,
                    _ => FpCategory::Infinite,
                }
            }

            /// Whether the sign bit is clear.
            pub const fn is_sign_positive(self) -> bool {
                !self.is_sign_negative()
            }

            /// Whether the sign bit is set.
            pub const fn is_sign_negative(self) -> bool {
                (self.to_bits() as $SignedBits) < 0
            }

            /// Compares in an order that gives NaN and -0 a place too.
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                let rank = |value: Self| {
                    let bits = value.to_bits() as $SignedBits;
                    if bits < 0 { bits ^ <$SignedBits>::MAX } else { bits }
                };
                Ord::cmp(&rank(*self), &rank(*other))
            }

            /// Like `as`, for a value whose whole part fits in `Int`.
            pub unsafe fn to_int_unchecked<Int: Copy>(self) -> Int {
                let whole = intrinsics::cast::<Self, Int>(self);
                if intrinsics::cast::<Int, Self>(whole) != self.trunc() {
                    intrinsics::undefined_behavior(
                        "other",
                        "`to_int_unchecked` was given a value out of range",
                    );
                }
                whole
            }

            /// The bits of the value.
            pub const fn to_bits(self) -> $Bits {
                unsafe { intrinsics::transmute(self) }
            }

            /// The value that has these bits.
            pub const fn from_bits(bits: $Bits) -> Self {
                unsafe { intrinsics::transmute(bits) }
            }

            /// The bytes, as they lie in memory.
            pub const fn to_ne_bytes(self) -> [u8; $bytes] {
                self.to_bits().to_ne_bytes()
            }

            /// Reads bytes, as they lie in memory.
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self {
                Self::from_bits(<$Bits>::from_ne_bytes(bytes))
            }

            /// The bytes, least significant first.
            pub const fn to_le_bytes(self) -> [u8; $bytes] {
                self.to_bits().to_le_bytes()
            }

            /// Reads bytes, least significant first.
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self {
                Self::from_bits(<$Bits>::from_le_bytes(bytes))
            }

            /// The bytes, most significant first.
            pub const fn to_be_bytes(self) -> [u8; $bytes] {
                self.to_bits().to_be_bytes()
            }

            /// Reads bytes, most significant first.
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self {
                Self::from_bits(<$Bits>::from_be_bytes(bytes))
            }
        }
    };
}

#[boxlens::impls(f32)]
float!(f32, u32, i32, 4);
#[boxlens::impls(f64)]
float!(f64, u64, i64, 8);
