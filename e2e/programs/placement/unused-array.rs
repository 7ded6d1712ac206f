//@ measure: stack
// An array that nothing reads.

fn main() {
    let _scratch = [7u64; 1 << 17];
    println!("done");
}
