// The offset and size of an unsized tail depend on the vtable or the length.
use std::fmt::Debug;
use std::rc::Rc;

struct Tagged<T: ?Sized> {
    tag: u8,
    value: T,
}

#[derive(Debug)]
#[repr(align(128))]
struct Wide(u8);

impl Drop for Wide {
    fn drop(&mut self) {
        println!("drop {} aligned {}", self.0, (&raw const *self).is_aligned());
    }
}

fn main() {
    let boxes: Vec<Box<Tagged<dyn Debug>>> =
        vec![Box::new(Tagged { tag: 1, value: 2u16 }), Box::new(Tagged { tag: 3, value: Wide(4) })];
    for item in &boxes {
        println!("{} {:?} {} {}", item.tag, &item.value, size_of_val(&**item), align_of_val(&**item));
    }
    let slice: Rc<Tagged<[u32]>> = Rc::new(Tagged { tag: 5, value: [6, 7, 8] });
    if let [first, .., last] = &slice.value {
        println!("{first} {last} {}", size_of_val(&*slice));
    }
    let buffer = [3u8; 600];
    let wide = Wide(9);
    let jobs: Vec<Box<dyn FnOnce(Wide) -> usize>> = vec![Box::new(move |other| buffer.len() + (other.0 + wide.0) as usize)];
    for job in jobs {
        println!("{}", job(Wide(1)));
    }
}
