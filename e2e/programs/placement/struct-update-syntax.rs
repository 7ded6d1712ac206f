//@ measure: stack
// Struct update from a default.
use std::hint::black_box;

struct Cfg {
    port: u16,
    buf: [u8; 1 << 20],
}

impl Default for Cfg {
    fn default() -> Self {
        Cfg {
            port: 1,
            buf: [0; 1 << 20],
        }
    }
}

fn main() {
    let c = Box::new(Cfg {
        port: 8,
        ..Default::default()
    });
    println!("{}", black_box(&c).port);
}
