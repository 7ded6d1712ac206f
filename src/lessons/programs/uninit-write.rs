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
    let mut image = Box::<Image>::new_uninit();
    image.write(Image::new(7));
    // SAFETY: the whole value was just written.
    let image = unsafe { image.assume_init() };
    println!("loaded #{}", image.id);
}
