fn double(number: i32) -> i32 {
    let twice = number * 2;
    twice
}

fn main() {
    let on_stack = 21;
    let on_heap = Box::new(double(on_stack));
    let borrowed = &on_stack;
    println!("{borrowed} doubled is {on_heap}");
}
