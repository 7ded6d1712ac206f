//@ heap-limit: 600
// Running out of memory in the middle of collect aborts, and the items made so far are never dropped.
struct Ticket(u32, Box<[u8; 100]>);

impl Drop for Ticket {
    fn drop(&mut self) {
        println!("returned {}", self.0);
    }
}

fn main() {
    let tickets: Vec<Ticket> = (0..10)
        .filter(|n| n % 7 != 0)
        .inspect(|n| println!("making {n}"))
        .map(|n| Ticket(n, Box::new([0; 100])))
        .collect();
    println!("{}", tickets[0].1.len());
}
