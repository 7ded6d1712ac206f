use std::hint::black_box;

fn main() {
    let buffer = Box::new([0u8; 16 << 20]); // 16 MiB
    black_box(&buffer);
    println!("{} bytes", buffer.len());
}
