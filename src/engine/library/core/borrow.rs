//! Viewing a value as another type that compares and hashes the same way.

/// Types that can lend out a `Borrowed` which stands for the whole value.
pub trait Borrow<Borrowed: ?Sized> {
    /// Lends the value.
    fn borrow(&self) -> &Borrowed;
}

/// The mutable counterpart of `Borrow`.
pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> {
    /// Lends the value mutably.
    fn borrow_mut(&mut self) -> &mut Borrowed;
}

impl<T: ?Sized> Borrow<T> for T {
    fn borrow(&self) -> &T {
        self
    }
}

impl<T: ?Sized> Borrow<T> for &T {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> Borrow<T> for &mut T {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> BorrowMut<T> for T {
    fn borrow_mut(&mut self) -> &mut T {
        self
    }
}

impl<T: ?Sized> BorrowMut<T> for &mut T {
    fn borrow_mut(&mut self) -> &mut T {
        &mut **self
    }
}
