//@ measure: stack
// A constructor that fills a local array in a loop keeps one copy in release.
use std::hint::black_box;

struct Table {
    id: u64,
    data: [u8; 1 << 20],
}

impl Table {
    fn new() -> Table {
        let mut data = [0; 1 << 20];
        for i in 0..data.len() {
            data[i] = (i * 7) as u8;
        }
        Table { id: 1, data }
    }
}

fn main() {
    let table = Box::new(Table::new());
    println!("{}", black_box(&table).data[9]);
}
