const SIZE: usize = 2300 << 10; // 2.2 MiB

struct Image {
    id: u64,
    pixels: [u8; SIZE],
}

impl Image {
    fn new(id: u64) -> Image {
        Image { id, pixels: [0; SIZE] }
    }
}

fn main() {
    let image = Box::new(Image::new(7));
    println!("loaded #{}", image.id);
}
