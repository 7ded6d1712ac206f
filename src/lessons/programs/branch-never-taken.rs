fn handle(verbose: bool) {
    if verbose {
        let log = [0u8; 9 << 20]; // 9 MiB
        println!("{} bytes of log", log.len());
    }
    println!("handled");
}

fn main() {
    println!("starting");
    handle(false);
}
