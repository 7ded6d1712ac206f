// Programs that several browser tests open.

const IMAGE = `struct Image {
    id: u64,
    pixels: [u8; 5 << 20],
}
`;

export const BOXED_IMAGE = `${IMAGE}
fn main() {
    let image = Box::new(Image { id: 7, pixels: [0; 5 << 20] });
    println!("image {}", image.id);
}
`;

export const IMAGE_IN_PLACE = `${IMAGE}
fn main() {
    let mut slot = Box::<Image>::new_uninit();
    let image = unsafe {
        let place = slot.as_mut_ptr();
        (&raw mut (*place).id).write(7);
        (&raw mut (*place).pixels).write_bytes(0, 1);
        slot.assume_init()
    };
    println!("image {}", image.id);
}
`;

export const MOVE_AND_COPY = `fn main() {
    let first = String::from("sun");
    let second = first;
    let pair = (1u32, 2u32);
    let twin = pair;
    println!("{second} {}", pair.0 + twin.1);
}
`;

export const POINTERS = `struct Point {
    x: i32,
    y: i32,
}

fn main() {
    let numbers = vec![10, 20, 30];
    let point = Point { x: 1, y: 2 };
    let element = &numbers[2];
    let field = &point.y;
    let word = "hi";
    println!("{element} {field} {word} {}", point.x);
}
`;

export const USE_AFTER_MOVE = `fn main() {
    let first = String::from("sun");
    let second = first;
    println!("{first} {second}");
}
`;

export const ENDLESS_LOOP = `fn main() {
    let mut count = 0u64;
    loop {
        count += 1;
    }
}
`;
