//! Channels: queues from many senders to one receiver.

mod errors;

use super::{Arc, wait, wake};
use crate::time::{Duration, timeout_of};
use alloc::collections::VecDeque;
use core::cell::UnsafeCell;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics::{self, clock_nanoseconds};
use core::panic::{RefUnwindSafe, UnwindSafe};

pub use errors::{RecvError, RecvTimeoutError, SendError, TryRecvError, TrySendError};

const UNBOUNDED: usize = usize::MAX;

/// A channel that holds any number of messages.
pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    let (SyncSender(sender), receiver) = sync_channel(UNBOUNDED);
    (Sender(sender), receiver)
}

/// A channel whose senders wait while it holds `bound` messages.
pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let channel = Arc::new(UnsafeCell::new(Channel {
        queue: VecDeque::new(),
        senders: 1,
        receiver: Listener::Idle,
        received: 0,
    }));
    (SyncSender(Sending(End { channel: channel.clone(), bound })), Receiver(End { channel, bound }))
}

struct Channel<T> {
    queue: VecDeque<T>,
    senders: usize,
    receiver: Listener,
    received: usize,
}

#[derive(PartialEq)]
enum Listener {
    Idle,
    Waiting,
    Gone,
}

struct End<T> {
    channel: Arc<UnsafeCell<Channel<T>>>,
    bound: usize,
}

impl<T> End<T> {
    fn channel(&self) -> &mut Channel<T> {
        unsafe { &mut *self.channel.get() }
    }
}

unsafe impl<T: Send> Send for End<T> {}
unsafe impl<T: Send> Sync for End<T> {}
impl<T> UnwindSafe for End<T> {}
impl<T> RefUnwindSafe for End<T> {}

/// An end that counts as a sender.
struct Sending<T>(End<T>);

impl<T> Sending<T> {
    #[boxlens::copies(T, T, T, T, T, T, T, T, T, T, T, T)]
    #[boxlens::release_copies(T, T)]
    fn send(&self, message: T) -> Result<(), SendError<T>> {
        let channel = self.0.channel();
        while channel.receiver != Listener::Gone && channel.queue.len() >= self.0.bound.max(1) {
            wait(channel);
        }
        if channel.receiver == Listener::Gone {
            return Err(SendError(message));
        }
        channel.queue.push_back(message);
        wake(channel);
        if self.0.bound == 0 { self.hand_over() } else { Ok(()) }
    }

    /// Waits until the one message of a channel without room has been taken.
    fn hand_over(&self) -> Result<(), SendError<T>> {
        let channel = self.0.channel();
        let received = channel.received;
        while channel.received == received {
            if channel.receiver == Listener::Gone {
                return channel.queue.pop_back().map_or(Ok(()), |message| Err(SendError(message)));
            }
            wait(channel);
        }
        Ok(())
    }
}

impl<T> Clone for Sending<T> {
    fn clone(&self) -> Sending<T> {
        self.0.channel().senders += 1;
        Sending(End { channel: self.0.channel.clone(), bound: self.0.bound })
    }
}

impl<T> Drop for Sending<T> {
    fn drop(&mut self) {
        self.0.channel().senders -= 1;
        wake(self.0.channel())
    }
}

/// A sending end of `channel`.
pub struct Sender<T>(Sending<T>);

impl<T> Sender<T> {
    /// Moves `t` into the channel, or hands it back if the receiver is gone.
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        self.0.send(t)
    }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Sender<T> {
        Sender(self.0.clone())
    }
}

impl<T> Debug for Sender<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Sender { .. }")
    }
}

/// A sending end of `sync_channel`.
pub struct SyncSender<T>(Sending<T>);

impl<T> SyncSender<T> {
    /// Waits for room and moves `t` into the channel, or hands it back if the receiver is gone.
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        self.0.send(t)
    }

    /// Like `send`, without waiting for room.
    pub fn try_send(&self, t: T) -> Result<(), TrySendError<T>> {
        intrinsics::preemption_point();
        let Sending(end) = &self.0;
        let channel = end.channel();
        let room = end.bound.max((channel.receiver == Listener::Waiting) as usize);
        if channel.receiver != Listener::Gone && channel.queue.len() >= room {
            return Err(TrySendError::Full(t));
        }
        self.send(t).map_err(|error| TrySendError::Disconnected(error.0))
    }
}

impl<T> Clone for SyncSender<T> {
    fn clone(&self) -> SyncSender<T> {
        SyncSender(self.0.clone())
    }
}

impl<T> Debug for SyncSender<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("SyncSender { .. }")
    }
}

/// The receiving end of a channel.
pub struct Receiver<T>(End<T>);

impl<T> Receiver<T> {
    /// Waits for a message. Fails once the channel is empty and every sender is gone.
    pub fn recv(&self) -> Result<T, RecvError> {
        self.receive_by(u64::MAX).map_err(|_| RecvError)
    }

    /// Like `recv`, for at most `timeout`.
    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        self.receive_by(clock_nanoseconds().saturating_add(timeout_of(timeout)))
    }

    /// Like `recv`, without waiting.
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        intrinsics::preemption_point();
        self.receive_by(0).map_err(|error| match error {
            RecvTimeoutError::Timeout => TryRecvError::Empty,
            RecvTimeoutError::Disconnected => TryRecvError::Disconnected,
        })
    }

    /// The messages, until every sender is gone.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(self)
    }

    /// The messages that have already arrived.
    pub fn try_iter(&self) -> TryIter<'_, T> {
        TryIter(self)
    }

    fn receive_by(&self, deadline: u64) -> Result<T, RecvTimeoutError> {
        let channel = self.0.channel();
        loop {
            if let Some(message) = channel.queue.pop_front() {
                channel.received += 1;
                wake(channel);
                return Ok(message);
            }
            if channel.senders == 0 {
                return Err(RecvTimeoutError::Disconnected);
            }
            let timeout =
                if deadline == u64::MAX { deadline } else { deadline.saturating_sub(clock_nanoseconds()) };
            if timeout == 0 {
                return Err(RecvTimeoutError::Timeout);
            }
            channel.receiver = Listener::Waiting;
            intrinsics::thread_wait(channel as *mut Channel<T> as usize, timeout);
            channel.receiver = Listener::Idle;
        }
    }
}

impl<T> Drop for Receiver<T> {
    /// Drops the messages that nobody can receive now. One that was never handed over goes back to its sender.
    fn drop(&mut self) {
        let channel = self.0.channel();
        channel.receiver = Listener::Gone;
        wake(channel);
        if self.0.bound != 0 {
            channel.queue.clear();
        }
    }
}

impl<T> Debug for Receiver<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Receiver { .. }")
    }
}

impl<T> !Sync for Receiver<T> {}

/// The iterator of `Receiver::iter`.
pub struct Iter<'a, T: 'a>(&'a Receiver<T>);

impl<T> Iterator for Iter<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.recv().ok()
    }
}

/// The iterator of `Receiver::try_iter`.
pub struct TryIter<'a, T: 'a>(&'a Receiver<T>);

impl<T> Iterator for TryIter<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.try_recv().ok()
    }
}

/// Like `Iter`, and owns the receiver.
pub struct IntoIter<T>(Receiver<T>);

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.recv().ok()
    }
}

impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter(self)
    }
}

impl<'a, T> IntoIterator for &'a Receiver<T> {
    type Item = T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        Iter(self)
    }
}
