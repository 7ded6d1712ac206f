use place::place;

const SIZE: usize = 3 << 20; // 3 MiB

struct Stereo {
    left: [u8; SIZE],
    right: [u8; SIZE],
}

fn main() {
    let mut sound = Box::<Stereo>::new_uninit();
    place!(*sound, Stereo { left: [0; SIZE], right: [1; SIZE] });
    // SAFETY: place! has written every field.
    let sound = unsafe { sound.assume_init() };
    println!("{} {}", sound.left[0], sound.right[0]);
}
