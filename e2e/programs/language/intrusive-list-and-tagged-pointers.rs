// Pointer tagging, `container_of`, and pointers that pass through integers and bytes are all sound.
use std::mem::{MaybeUninit, offset_of};
use std::ptr;

struct Link {
    next: *mut Link,
}

struct Task {
    priority: u32,
    link: Link,
}

fn main() {
    let mut head: *mut Link = ptr::null_mut();
    for priority in 1..=4 {
        let task = Box::into_raw(Box::new(Task { priority, link: Link { next: head } }));
        let link = unsafe { &raw mut (*task).link };
        head = link.map_addr(|address| address | (priority as usize & 1));
    }
    while !head.is_null() {
        let is_odd = head.addr() & 1 == 1;
        let link = (head as usize & !1) as *mut Link;
        let task = unsafe { Box::from_raw(link.byte_sub(offset_of!(Task, link)).cast::<Task>()) };
        println!("{} {is_odd}", task.priority);
        head = task.link.next;
    }

    let value = 41u64;
    let reference = &value;
    let mut copy = MaybeUninit::<&u64>::uninit();
    for byte in 0..size_of::<&u64>() {
        let source = (&raw const reference).cast::<MaybeUninit<u8>>();
        unsafe { *copy.as_mut_ptr().cast::<MaybeUninit<u8>>().add(byte) = *source.add(byte) };
    }
    println!("{}", unsafe { copy.assume_init() } + 1);
}
