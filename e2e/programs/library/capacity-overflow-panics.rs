// A length beyond isize::MAX bytes is a panic, not an allocation failure.
struct Guard;

impl Drop for Guard {
    fn drop(&mut self) {
        println!("unwound");
    }
}

fn main() {
    let _guard = Guard;
    let words = vec![0u64; std::hint::black_box(usize::MAX / 4)];
    println!("{}", words.len());
}
