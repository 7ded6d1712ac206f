use std::thread;

fn work(who: &str) {
    let table = [0u8; 3 << 20]; // 3 MiB
    println!("{who} has {} bytes", table.len());
}

fn main() {
    work("main");
    let worker = thread::spawn(|| work("worker"));
    worker.join().unwrap();
}
