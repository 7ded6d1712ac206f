const SIZE: usize = 5 << 20; // 5 MiB

struct Image {
    id: u64,
    pixels: [u8; SIZE],
}

impl Image {
    fn boxed(id: u64) -> Box<Image> {
        let mut image = Box::<Image>::new_uninit();
        let place = image.as_mut_ptr();
        // SAFETY: both fields are written first.
        unsafe {
            (&raw mut (*place).id).write(id);
            (&raw mut (*place).pixels).write_bytes(0, 1);
            image.assume_init()
        }
    }
}

fn main() {
    let name = String::from("sunset");
    println!("loading {name}");
    let image = Image::boxed(7);
    println!("loaded #{}", image.id);
}
