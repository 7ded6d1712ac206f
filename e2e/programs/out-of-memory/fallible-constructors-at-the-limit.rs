//@ heap-limit: 256
// Every fallible constructor refuses the same way, and an impossible size never reaches the allocator.
#![feature(allocator_api, try_with_capacity)]
use std::alloc::{Allocator, Global, Layout, System};
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

fn main() {
    println!("{}", Box::<[u8; 256]>::try_new_zeroed().is_ok());
    println!("{}", Box::<[u32]>::try_new_uninit_slice(65).is_ok());
    println!("{}", Box::<[u32]>::try_new_zeroed_slice(usize::MAX).is_ok());
    println!("{}", Box::try_new_in([0u8; 1000], System).is_ok());
    println!("{}", Rc::<[u8; 241]>::try_new_uninit().is_ok());
    println!("{}", Arc::<[u8; 240]>::try_new_zeroed().is_ok());
    println!("{:?}", Vec::<u64>::try_with_capacity(33));
    println!("{:?}", String::new().try_reserve_exact(usize::MAX));
    println!("{:?}", vec![(); 5].try_reserve(usize::MAX));
    let mut queue = VecDeque::from([1u64; 20]);
    println!("{} {}", queue.try_reserve(1).is_ok(), queue.try_reserve_exact(1).is_ok());
    let layout = Layout::array::<u8>(64).unwrap();
    let block = Global.allocate(layout).unwrap().cast::<u8>();
    unsafe {
        println!("{}", Global.grow_zeroed(block, layout, Layout::array::<u8>(200).unwrap()).is_ok());
        Global.deallocate(block, layout);
    }
}
