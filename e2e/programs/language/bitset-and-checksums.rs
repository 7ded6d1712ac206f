use std::fmt::{self, Binary, Write as _};
use std::num::Wrapping;
use std::ops::{BitOr, BitOrAssign, Bound, Not, RangeBounds};

#[derive(Clone, Copy, PartialEq, Eq)]
struct Bits<const WORDS: usize>([u16; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    const LEN: usize = WORDS * u16::BITS as usize;

    fn span(range: impl RangeBounds<usize>) -> Self {
        (0..Self::LEN).filter(|bit| range.contains(bit)).collect()
    }

    fn ones(&self) -> impl Iterator<Item = usize> + '_ {
        self.0.iter().enumerate().flat_map(|(index, &word)| {
            std::iter::successors(Some(word), |word| Some(word & word.wrapping_sub(1)))
                .take_while(|&word| word != 0)
                .map(move |word| index * 16 + word.trailing_zeros() as usize)
        })
    }
}

impl<const WORDS: usize> FromIterator<usize> for Bits<WORDS> {
    fn from_iter<I: IntoIterator<Item = usize>>(bits: I) -> Self {
        let mut words = [0; WORDS];
        bits.into_iter().for_each(|bit| words[bit / 16] |= 1 << (bit % 16));
        Self(words)
    }
}

impl<const W: usize> BitOr for Bits<W> {
    type Output = Self;
    fn bitor(mut self, other: Self) -> Self {
        self |= other;
        self
    }
}
impl<const W: usize> BitOrAssign for Bits<W> {
    fn bitor_assign(&mut self, other: Self) {
        std::iter::zip(&mut self.0, other.0).for_each(|(a, b)| *a |= b)
    }
}
impl<const W: usize> Not for Bits<W> {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0.map(Not::not))
    }
}
impl<const W: usize> Binary for Bits<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = String::new();
        for word in self.0.iter().rev() {
            write!(digits, "{word:016b}")?;
        }
        f.pad_integral(true, "0b", digits.trim_start_matches('0'))
    }
}

static CRC: [u32; 256] = {
    let mut table = [0; 256];
    let mut index = 0;
    while index < table.len() {
        let (mut value, mut round) = (index as u32, 0);
        while round < 8 {
            value = (value >> 1) ^ (0xedb8_8320 & (value & 1).wrapping_neg());
            round += 1;
        }
        table[index] = value;
        index += 1;
    }
    table
};

fn main() {
    let set = Bits::<2>::span(..3) | Bits::span((Bound::Excluded(14), Bound::Included(17)));
    println!("{set:#b} {:?} {}", set.ones().collect::<Vec<_>>(), (!set).ones().count());
    let data = b"The quick brown fox";
    println!(
        "{:08x}",
        !data.iter().fold(!0, |crc: u32, &byte| CRC[usize::from(crc as u8 ^ byte)] ^ crc >> 8)
    );
    println!(
        "{:x}",
        data.iter().fold(Wrapping(0x811c_9dc5_u32), |hash, byte| (hash ^ Wrapping(u32::from(*byte)))
            * Wrapping(16_777_619))
    );
    let words = data.chunks_exact(4);
    let tail = words.remainder();
    println!(
        "{:08X?} {tail:?}",
        words.map(|word| u32::from_be_bytes(word.try_into().unwrap())).collect::<Vec<_>>()
    );
    let [a, b, rest @ ..] = 1.5f32.to_be_bytes();
    println!("{a:#04x} {b:#04x} {rest:?}");
}
