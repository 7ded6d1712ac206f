//! Sharing between threads.

pub mod atomic;
