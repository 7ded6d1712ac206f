use rune::alloc::{Vec, limit};

fn main() {
    let budget = limit::with(64, || {
        let mut numbers = Vec::<u32>::new();
        while numbers.try_push(7).is_ok() {}
        println!("{} bytes left", limit::get());
        numbers.len()
    });
    println!("{} numbers fit", budget.call());
}
