//! Feeding values to hash functions.

mod sip;

pub use sip::SipHasher13;

use crate::marker::PhantomData;

/// Types that can be fed to a `Hasher`. Equal values must feed it the same bytes.
pub trait Hash {
    /// Feeds the value to `state`.
    fn hash<H: Hasher>(&self, state: &mut H);

    /// Feeds every element to `state`.
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        for element in data {
            Self::hash(element, state);
        }
    }
}

/// The state of a hash function.
pub trait Hasher {
    /// The hash of everything written so far.
    fn finish(&self) -> u64;

    /// Takes in some bytes.
    fn write(&mut self, bytes: &[u8]);

    /// Takes in a `u8`.
    fn write_u8(&mut self, value: u8) {
        self.write(&value.to_ne_bytes())
    }

    /// Takes in a `u16`.
    fn write_u16(&mut self, value: u16) {
        self.write(&value.to_ne_bytes())
    }

    /// Takes in a `u32`.
    fn write_u32(&mut self, value: u32) {
        self.write(&value.to_ne_bytes())
    }

    /// Takes in a `u64`.
    fn write_u64(&mut self, value: u64) {
        self.write(&value.to_ne_bytes())
    }

    /// Takes in a `u128`.
    fn write_u128(&mut self, value: u128) {
        self.write(&value.to_ne_bytes())
    }

    /// Takes in a `usize`.
    fn write_usize(&mut self, value: usize) {
        self.write(&value.to_ne_bytes())
    }

    /// Takes in an `i8`.
    fn write_i8(&mut self, value: i8) {
        self.write_u8(value as u8)
    }

    /// Takes in an `i16`.
    fn write_i16(&mut self, value: i16) {
        self.write_u16(value as u16)
    }

    /// Takes in an `i32`.
    fn write_i32(&mut self, value: i32) {
        self.write_u32(value as u32)
    }

    /// Takes in an `i64`.
    fn write_i64(&mut self, value: i64) {
        self.write_u64(value as u64)
    }

    /// Takes in an `i128`.
    fn write_i128(&mut self, value: i128) {
        self.write_u128(value as u128)
    }

    /// Takes in an `isize`.
    fn write_isize(&mut self, value: isize) {
        self.write_usize(value as usize)
    }
}

impl<H: ?Sized + Hasher> Hasher for &mut H {
    fn finish(&self) -> u64 {
        H::finish(self)
    }

    fn write(&mut self, bytes: &[u8]) {
        H::write(self, bytes)
    }
}

/// A source of hashers that all give the same hash for the same bytes.
pub trait BuildHasher {
    type Hasher: Hasher;

    /// A fresh hasher.
    fn build_hasher(&self) -> Self::Hasher;

    /// The hash of one value.
    fn hash_one<T: Hash>(&self, value: T) -> u64
    where
        Self: Sized,
    {
        let mut hasher = self.build_hasher();
        T::hash(&value, &mut hasher);
        hasher.finish()
    }
}

/// Builds hashers with `H::default()`.
pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    /// The builder.
    pub const fn new() -> Self {
        BuildHasherDefault(PhantomData)
    }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;

    fn build_hasher(&self) -> H {
        H::default()
    }
}

impl<H> Clone for BuildHasherDefault<H> {
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl<H> Default for BuildHasherDefault<H> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: ?Sized + Hash> Hash for &T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(&**self, state)
    }
}

impl<T: ?Sized + Hash> Hash for &mut T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(&**self, state)
    }
}

impl<T: Hash> Hash for [T] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        T::hash_slice(self, state)
    }
}

impl<T: Hash, const N: usize> Hash for [T; N] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        <[T] as Hash>::hash(self, state)
    }
}

impl Hash for str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
        // No UTF-8 text holds this byte, so ("ab", "c") and ("a", "bc") hash differently.
        state.write_u8(0xff)
    }
}
