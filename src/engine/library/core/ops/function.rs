//! The traits of things that can be called. `Args` is the tuple of arguments.

/// Something that can be called at least once.
pub trait FnOnce<Args> {
    type Output;

    /// Calls it, consuming it.
    fn call_once(self, args: Args) -> Self::Output;
}

/// Something that can be called repeatedly, and may change itself.
pub trait FnMut<Args>: FnOnce<Args> {
    /// Calls it through a mutable reference.
    fn call_mut(&mut self, args: Args) -> Self::Output;
}

/// Something that can be called repeatedly without changing itself.
pub trait Fn<Args>: FnMut<Args> {
    /// Calls it through a shared reference.
    fn call(&self, args: Args) -> Self::Output;
}

impl<A, F: ?Sized + Fn<A>> FnOnce<A> for &F {
    type Output = F::Output;

    fn call_once(self, args: A) -> F::Output {
        F::call(self, args)
    }
}

impl<A, F: ?Sized + Fn<A>> FnMut<A> for &F {
    fn call_mut(&mut self, args: A) -> F::Output {
        F::call(*self, args)
    }
}

impl<A, F: ?Sized + Fn<A>> Fn<A> for &F {
    fn call(&self, args: A) -> F::Output {
        F::call(*self, args)
    }
}

impl<A, F: ?Sized + FnMut<A>> FnOnce<A> for &mut F {
    type Output = F::Output;

    fn call_once(self, args: A) -> F::Output {
        F::call_mut(self, args)
    }
}

impl<A, F: ?Sized + FnMut<A>> FnMut<A> for &mut F {
    fn call_mut(&mut self, args: A) -> F::Output {
        F::call_mut(&mut **self, args)
    }
}
