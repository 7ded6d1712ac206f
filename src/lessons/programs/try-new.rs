#![feature(allocator_api)]

struct Page([u8; 4096]);

impl Drop for Page {
    fn drop(&mut self) {
        println!("dropping page {}", self.0[0]);
    }
}

fn main() {
    let _first = Box::new(Page([1; 4096]));
    let second = Box::try_new(Page([2; 4096]));
    println!("second fits: {}", second.is_ok());
    let _third = Box::new(Page([3; 4096]));
    println!("never printed");
}
