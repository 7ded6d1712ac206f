//! SipHash with one round per word and three to finish, the function behind `DefaultHasher`.

use super::Hasher;
use crate::intrinsics::{rotate_left, wrapping_add};

/// The state of SipHash-1-3.
#[derive(Debug, Clone)]
#[doc(hidden)]
pub struct SipHasher13 {
    state: [u64; 4],
    /// The bytes of the unfinished word, least significant first.
    tail: u64,
    length: usize,
}

impl SipHasher13 {
    /// Starts a hash with a 128-bit key.
    pub const fn new_with_keys(first: u64, second: u64) -> Self {
        let state = [
            first ^ 0x736f_6d65_7073_6575,
            second ^ 0x646f_7261_6e64_6f6d,
            first ^ 0x6c79_6765_6e65_7261,
            second ^ 0x7465_6462_7974_6573,
        ];
        SipHasher13 { state, tail: 0, length: 0 }
    }
}

fn round(state: &mut [u64; 4]) {
    let [a, b, c, d] = *state;
    let (a, c) = (wrapping_add(a, b), wrapping_add(c, d));
    let (b, d) = (rotate_left(b, 13) ^ a, rotate_left(d, 16) ^ c);
    let (a, c) = (wrapping_add(rotate_left(a, 32), d), wrapping_add(c, b));
    *state = [a, rotate_left(b, 17) ^ c, rotate_left(c, 32), rotate_left(d, 21) ^ a];
}

fn absorb(state: &mut [u64; 4], word: u64) {
    state[3] ^= word;
    round(state);
    state[0] ^= word;
}

impl Hasher for SipHasher13 {
    fn write(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            self.tail |= (*byte as u64) << (self.length % 8 * 8);
            self.length += 1;
            if self.length % 8 == 0 {
                absorb(&mut self.state, self.tail);
                self.tail = 0;
            }
            bytes = rest;
        }
    }

    fn finish(&self) -> u64 {
        let mut state = self.state;
        absorb(&mut state, (self.length as u64) << 56 | self.tail);
        state[2] ^= 0xff;
        round(&mut state);
        round(&mut state);
        round(&mut state);
        state[0] ^ state[1] ^ state[2] ^ state[3]
    }
}
