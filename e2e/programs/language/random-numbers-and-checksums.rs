// Wide integer arithmetic in loops, as generators and checksums use it.
struct Generator(u64);

impl Generator {
    fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }
}

fn main() {
    let mut generator = Generator(88172645463325252);
    let (mut wide, mut signed, mut narrow, mut real) = (1u128, -1i64, 0i16, 0f32);
    let mut overflows = 0;
    for round in 0..300u32 {
        let value = generator.next() >> (round % 64);
        wide = wide.wrapping_mul(value as u128 | 1).rotate_right(round) % (u128::MAX - 58);
        let (product, overflowed) = signed.overflowing_mul(value as i64 | 1);
        signed = (product >> (round % 61)) ^ !(value as i64 / 7) & -3;
        overflows += overflowed as u32;
        narrow = narrow.saturating_sub(value as i8 as i16).wrapping_shl(round % 3) % 1999;
        real = real * 0.5 + (signed as f32).abs().sqrt();
    }
    println!("{wide} {signed} {narrow} {real} {overflows}");
}
