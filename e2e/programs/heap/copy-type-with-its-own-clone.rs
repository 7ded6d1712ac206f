// A Copy type with a handwritten clone is still cloned one element at a time.
use std::rc::Rc;

#[derive(Copy, Debug)]
struct Counted(u8);

impl Clone for Counted {
    fn clone(&self) -> Counted {
        print!("c ");
        *self
    }
}

fn main() {
    let three = vec![Counted(1); 3];
    println!("{:?}", three.clone());
    println!("{:?}", Box::new(Counted(2)).clone());
    println!("{:?}", Rc::<[Counted]>::from(&three[..2]));
    let mut copied: Vec<Counted> = Vec::new();
    copied.extend(&three);
    println!("{copied:?} {:?}", three.repeat(1));
}
