const SIZE: usize = 5 << 20; // 5 MiB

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
    let name = String::from("sunset");
    println!("loading {name}");
    let image = Box::new(Image::new(7));
    println!("loaded #{}", image.id);
}
