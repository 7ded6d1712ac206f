//! Values that are computed a little at a time.

use crate::ops::DerefMut;
use crate::pin::Pin;
use crate::task::{Context, Poll};

/// A computation that may not have finished.
pub trait Future {
    type Output;

    /// Gets as far as it can without waiting.
    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output>;
}

impl<F: ?Sized + Future + Unpin> Future for &mut F {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(Pin::new(&mut **self.pointer), context)
    }
}

impl<Ptr: DerefMut> Future for Pin<Ptr>
where
    Ptr::Target: Future,
{
    type Output = <Ptr::Target as Future>::Output;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        Future::poll(self.pointer.as_mut(), context)
    }
}
