const SIZE: usize = 10 << 20; // 10 MiB

fn main() {
    let bytes = vec![0u8; SIZE].into_boxed_slice();
    let buffer: Box<[u8; SIZE]> = bytes.try_into().unwrap();
    println!("{} bytes", buffer.len());
}
