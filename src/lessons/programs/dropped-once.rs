struct Ticket {
    seat: u32,
}

impl Drop for Ticket {
    fn drop(&mut self) {
        println!("dropping seat {}", self.seat);
    }
}

fn main() {
    let ticket = Ticket { seat: 12 };
    let boxed = Box::new(ticket);
    println!("boxed seat {}", boxed.seat);
}
