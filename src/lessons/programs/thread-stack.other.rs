use std::thread;

fn work(who: &str) {
    let table = [0u8; 3 << 20]; // 3 MiB
    println!("{who} has {} bytes", table.len());
}

fn main() {
    work("main");
    let roomy = thread::Builder::new().stack_size(4 << 20);
    let worker = roomy.spawn(|| work("worker")).unwrap();
    worker.join().unwrap();
}
