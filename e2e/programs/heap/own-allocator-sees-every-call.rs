// Box, Vec and Rc call a custom allocator for every block but an empty one.
#![feature(allocator_api)]
use std::alloc::{AllocError, Allocator, Global, Layout};
use std::cell::Cell;
use std::ptr::NonNull;
use std::rc::Rc;

struct Logged(Cell<usize>);

unsafe impl Allocator for Logged {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        println!("allocate {} align {}", layout.size(), layout.align());
        self.0.set(self.0.get().checked_sub(layout.size()).ok_or(AllocError)?);
        Global.allocate(layout)
    }

    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
        println!("free {}", layout.size());
        self.0.set(self.0.get() + layout.size());
        unsafe { Global.deallocate(ptr, layout) }
    }
}

fn main() {
    let pool = Logged(Cell::new(200));
    let boxed = Box::new_in(1u64, &pool);
    let copy = boxed.clone();
    let nothing = Box::new_in((), &pool);
    let mut numbers = Vec::new_in(&pool);
    numbers.extend([1u32, 2, 3, 4]);
    numbers.push(5);
    println!("{:?}", numbers.try_reserve(100).is_err());
    let slice = numbers.into_boxed_slice();
    let shared = Rc::new_in(3u8, &pool);
    println!("{:?}", Box::try_new_in([0u8; 300], &pool).is_err());
    println!("{boxed} {copy} {nothing:?} {slice:?} {shared} {}", size_of_val(&boxed));
}
