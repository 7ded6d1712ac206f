// Integer methods at the ends of their ranges.
use std::num::{NonZero, NonZeroI8, NonZeroU32, Saturating, Wrapping};

macro_rules! show {
    ($($value:expr;)*) => {
        $(println!("{:?}", $value);)*
    };
}

fn main() {
    show! {
        (i8::MIN.checked_abs(), i8::MIN.wrapping_abs(), i8::MIN.unsigned_abs(), i8::MIN.abs_diff(i8::MAX));
        (i32::MIN.checked_div(-1), i32::MIN.wrapping_div(-1), i32::MIN.overflowing_rem(-1), 7u8.checked_rem(0));
        ((-7i32).div_euclid(2), (-7i32).rem_euclid(2), (-7i32).div_euclid(-2), 7i32.rem_euclid(-2));
        ((-2i8).pow(7), 2u8.checked_pow(8), 3u8.wrapping_pow(200), (-3i16).saturating_pow(11), 0u8.pow(0));
        (u64::MAX.isqrt(), u128::MAX.isqrt(), 255u8.isqrt(), 127i8.isqrt(), 15u32.isqrt(), 16u32.isqrt());
        (u128::MAX.ilog10(), 1u8.ilog2(), 80i32.ilog(3), 81i32.ilog(3), 0u8.checked_ilog2());
        (255u8.midpoint(253), (-3i32).midpoint(0), i8::MIN.midpoint(i8::MAX), 3i32.midpoint(0));
        (0u8.next_power_of_two(), 129u8.checked_next_power_of_two(), 17u32.next_multiple_of(8), 17u32.div_ceil(8));
        (5u8.checked_add_signed(-6), 250u8.saturating_add_signed(9), (-100i8).checked_add_unsigned(227));
        (1u32.checked_shl(32), 1u32.wrapping_shl(33), (-8i32).unbounded_shr(40), 0x81u8.rotate_left(1));
        (0x1234_5678u32.to_be_bytes(), i16::from_le_bytes([0xfe, 0xff]), 1u128.reverse_bits(), (-1i64).count_ones());
        (u8::try_from(-1i32), i8::try_from(200u8), usize::try_from(7i64), u64::try_from(u128::MAX), i64::from(u32::MAX));
        ("-128".parse::<i8>(), "-129".parse::<i8>(), "+7".parse::<u8>(), "-0".parse::<u8>(), "+".parse::<i32>());
        (u32::from_str_radix("Zz", 36), "".parse::<u64>(), "256".parse::<u8>(), "0".parse::<NonZeroU32>());
        (Wrapping(250u8) + Wrapping(10), -Wrapping(i8::MIN), Wrapping(1u32) << 33, Saturating(3u8) - Saturating(9));
        (NonZeroI8::new(-4), NonZero::new(0usize), size_of::<Option<NonZeroI8>>(), size_of::<Option<NonZero<u128>>>());
        (&1 + &2, 1u64 << &3u8, &-4i32 * 2, !&0u8, [1.5f32, 2.0].iter().product::<f32>());
        (i128::MIN, u128::MAX, isize::MIN, std::u16::MAX, u32::BITS);
    }
}
