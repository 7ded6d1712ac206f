//@ heap-limit: 4096
// The hook hears of the failed allocation, and the process aborts all the same.
#![feature(alloc_error_hook)]
fn main() {
    std::alloc::set_alloc_error_hook(|l| println!("no room for {}", l.size()));
    let v = vec![1u8; 9000];
    println!("{}", v.len());
}
