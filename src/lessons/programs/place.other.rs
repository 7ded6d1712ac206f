const SIZE: usize = 3 << 20; // 3 MiB

struct Stereo {
    left: [u8; SIZE],
    right: [u8; SIZE],
}

fn main() {
    let sound = Box::new(Stereo { left: [0; SIZE], right: [1; SIZE] });
    println!("{} {}", sound.left[0], sound.right[0]);
}
