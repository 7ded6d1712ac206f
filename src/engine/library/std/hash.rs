//! The hashers that hash maps use by default.

use core::fmt::{self, Debug, Formatter};
use core::intrinsics;

pub use core::hash::*;

static mut STATES_MADE: u64 = 0;

/// Gives each map keys of its own. Real ones are random; these are the same on every run.
#[derive(Clone)]
pub struct RandomState {
    k0: u64,
    k1: u64,
}

impl RandomState {
    /// New keys.
    pub fn new() -> RandomState {
        unsafe {
            STATES_MADE += 1;
            RandomState { k0: STATES_MADE, k1: 0x9e37_79b9_7f4a_7c15 }
        }
    }
}

impl Default for RandomState {
    fn default() -> RandomState {
        RandomState::new()
    }
}

impl Debug for RandomState {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("RandomState { .. }")
    }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;

    fn build_hasher(&self) -> DefaultHasher {
        DefaultHasher(State::Keyed(self.k0 ^ self.k1))
    }
}

/// The hasher of `HashMap` and `HashSet`.
#[derive(Clone)]
pub struct DefaultHasher(State);

/// No program can know what random keys give, so a quick hash stands in for SipHash there.
#[derive(Clone)]
enum State {
    Keyed(u64),
    Unkeyed(SipHasher13),
}

impl DefaultHasher {
    /// A hasher that gives the same results as every other made this way.
    pub fn new() -> DefaultHasher {
        DefaultHasher(State::Unkeyed(SipHasher13::new_with_keys(0, 0)))
    }
}

impl Default for DefaultHasher {
    fn default() -> DefaultHasher {
        DefaultHasher::new()
    }
}

impl Hasher for DefaultHasher {
    fn write(&mut self, bytes: &[u8]) {
        match &mut self.0 {
            State::Keyed(state) => {
                *state =
                    unsafe { intrinsics::hash_bytes(*state, bytes as *const [u8] as *const u8, bytes.len()) }
            }
            State::Unkeyed(hasher) => hasher.write(bytes),
        }
    }

    fn finish(&self) -> u64 {
        match &self.0 {
            State::Keyed(state) => *state,
            State::Unkeyed(hasher) => hasher.finish(),
        }
    }
}
