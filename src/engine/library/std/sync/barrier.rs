//! `Barrier`: a meeting point for a fixed number of threads.

use super::{Condvar, Mutex};

/// Holds threads back until enough of them have arrived.
pub struct Barrier {
    round: Mutex<Round>,
    round_ended: Condvar,
    size: usize,
}

struct Round {
    number: usize,
    arrived: usize,
}

/// Tells one thread of each round that it came last.
pub struct BarrierWaitResult(bool);

impl BarrierWaitResult {
    /// True for exactly one thread of the round.
    pub fn is_leader(&self) -> bool {
        self.0
    }
}

impl Barrier {
    /// A barrier for `n` threads.
    pub const fn new(n: usize) -> Barrier {
        Barrier { round: Mutex::new(Round { number: 0, arrived: 0 }), round_ended: Condvar::new(), size: n }
    }

    /// Blocks until all the threads have called this.
    pub fn wait(&self) -> BarrierWaitResult {
        let mut round = self.round.lock().unwrap();
        let number = round.number;
        round.arrived += 1;
        if round.arrived < self.size {
            drop(self.round_ended.wait_while(round, |round| round.number == number));
            return BarrierWaitResult(false);
        }
        *round = Round { number: number + 1, arrived: 0 };
        self.round_ended.notify_all();
        BarrierWaitResult(true)
    }
}
