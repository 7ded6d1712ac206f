//! Pointers whose targets stay where they are.

pub use crate::pin;

use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::ops::{CoerceUnsized, Deref, DerefMut};

/// Pins a value in the current stack frame.
#[macro_export]
macro_rules! pin {
    ($value:expr $(,)?) => {
        $crate::pin::Pin::<&mut _> { pointer: &mut { $value } }
    };
}

/// A pointer whose target will not move again, unless the target is `Unpin`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Pin<Ptr> {
    /// Public only so that `pin!` can extend the life of a temporary through it.
    #[doc(hidden)]
    pub pointer: Ptr,
}

impl<Ptr: Deref> Pin<Ptr> {
    /// Pins a target that does not mind being moved.
    #[inline(always)]
    pub const fn new(pointer: Ptr) -> Pin<Ptr>
    where
        Ptr::Target: Unpin,
    {
        Pin { pointer }
    }

    /// Unwraps the pointer to a target that does not mind being moved.
    pub const fn into_inner(pin: Pin<Ptr>) -> Ptr
    where
        Ptr::Target: Unpin,
    {
        pin.pointer
    }

    /// Pins the target, which the caller promises never to move.
    #[inline(always)]
    pub const unsafe fn new_unchecked(pointer: Ptr) -> Pin<Ptr> {
        Pin { pointer }
    }

    /// Unwraps the pointer. The caller promises still not to move the target.
    pub const unsafe fn into_inner_unchecked(pin: Pin<Ptr>) -> Ptr {
        pin.pointer
    }

    /// A pinned shared reference to the target.
    pub fn as_ref(&self) -> Pin<&Ptr::Target> {
        Pin { pointer: Ptr::deref(&self.pointer) }
    }
}

impl<Ptr: DerefMut> Pin<Ptr> {
    /// A pinned mutable reference to the target.
    pub fn as_mut(&mut self) -> Pin<&mut Ptr::Target> {
        Pin { pointer: Ptr::deref_mut(&mut self.pointer) }
    }

    /// Drops the target and puts `value` in its place.
    pub fn set(&mut self, value: Ptr::Target)
    where
        Ptr::Target: Sized,
    {
        *Ptr::deref_mut(&mut self.pointer) = value;
    }
}

impl<'a, T: ?Sized> Pin<&'a T> {
    /// The plain reference.
    pub const fn get_ref(self) -> &'a T {
        self.pointer
    }

    /// Pins a part of the target, which must not move while the target does not.
    pub unsafe fn map_unchecked<U: ?Sized, F: FnOnce(&T) -> &U>(self, part: F) -> Pin<&'a U> {
        Pin { pointer: part(self.pointer) }
    }
}

impl<'a, T: ?Sized> Pin<&'a mut T> {
    /// Gives up the right to change the target.
    pub const fn into_ref(self) -> Pin<&'a T> {
        Pin { pointer: &*self.pointer }
    }

    /// The plain reference to a target that does not mind being moved.
    pub const fn get_mut(self) -> &'a mut T
    where
        T: Unpin,
    {
        self.pointer
    }

    /// The plain reference. The caller promises not to move the target through it.
    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T {
        self.pointer
    }

    /// Pins a part of the target, which must not move while the target does not.
    pub unsafe fn map_unchecked_mut<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(self, part: F) -> Pin<&'a mut U> {
        Pin { pointer: part(self.pointer) }
    }
}

impl<T: ?Sized> Pin<&'static T> {
    /// Pins a target that is borrowed for ever.
    pub const fn static_ref(pointer: &'static T) -> Self {
        Pin { pointer }
    }
}

impl<T: ?Sized> Pin<&'static mut T> {
    /// Pins a target that is mutably borrowed for ever.
    pub const fn static_mut(pointer: &'static mut T) -> Self {
        Pin { pointer }
    }
}

impl<Ptr: Deref> Deref for Pin<Ptr> {
    type Target = Ptr::Target;

    fn deref(&self) -> &Ptr::Target {
        Ptr::deref(&self.pointer)
    }
}

impl<Ptr: DerefMut> DerefMut for Pin<Ptr>
where
    Ptr::Target: Unpin,
{
    fn deref_mut(&mut self) -> &mut Ptr::Target {
        Ptr::deref_mut(&mut self.pointer)
    }
}

impl<Ptr: CoerceUnsized<U>, U> CoerceUnsized<Pin<U>> for Pin<Ptr> {}

impl<Ptr: Deref> Eq for Pin<Ptr> where Ptr::Target: Eq {}

impl<Ptr: Deref, Other: Deref> PartialEq<Pin<Other>> for Pin<Ptr>
where
    Ptr::Target: PartialEq<Other::Target>,
{
    fn eq(&self, other: &Pin<Other>) -> bool {
        **self == **other
    }
}

impl<Ptr: Deref, Other: Deref> PartialOrd<Pin<Other>> for Pin<Ptr>
where
    Ptr::Target: PartialOrd<Other::Target>,
{
    fn partial_cmp(&self, other: &Pin<Other>) -> Option<Ordering> {
        PartialOrd::partial_cmp(&**self, &**other)
    }
}

impl<Ptr: Deref> Ord for Pin<Ptr>
where
    Ptr::Target: Ord,
{
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(&**self, &**other)
    }
}

impl<Ptr: Deref> Hash for Pin<Ptr>
where
    Ptr::Target: Hash,
{
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(&**self, state)
    }
}

impl<Ptr: fmt::Debug> fmt::Debug for Pin<Ptr> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.pointer, f)
    }
}

impl<Ptr: fmt::Display> fmt::Display for Pin<Ptr> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.pointer, f)
    }
}

impl<Ptr: fmt::Pointer> fmt::Pointer for Pin<Ptr> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.pointer, f)
    }
}
