//@ measure: stack
// Wrappers around a zeroed array.
use std::hint::black_box;
use std::sync::{Arc, Mutex};

fn main() {
    let m = Arc::new(Mutex::new([0u8; 1 << 20]));
    black_box(&m).lock().unwrap()[1] = 2;
    println!("{}", m.lock().unwrap()[1]);
}
