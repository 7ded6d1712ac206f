const SIZE: usize = 10 << 20; // 10 MiB

fn main() {
    let buffers = vec![[0u8; SIZE]];
    println!("{} bytes", buffers[0].len());
}
