use copyless::BoxHelper;

const SIZE: usize = 16 << 20; // 16 MiB

fn main() {
    let room = Box::<[u8; SIZE]>::alloc();
    let buffer = room.init([7; SIZE]);
    println!("{}", buffer[0]);
}
