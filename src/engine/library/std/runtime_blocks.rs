//! The blocks that Rust's runtime allocates for itself. They are left out of the picture, unless the program
//! has a `#[global_allocator]`, which would count them.

use alloc::vec::Vec;

/// The node of the map in which the stack overflow handler looks threads up.
const THREAD_MAP_WORDS: usize = 68;
const STDOUT_BUFFER_SIZE: usize = 1024;

static mut MAIN_THREAD_NAME: Vec<u8> = Vec::new();
static mut THREAD_MAP: Vec<usize> = Vec::new();
static mut STDOUT_BUFFER: Option<Vec<u8>> = None;

pub fn allocate_at_start() {
    unsafe {
        MAIN_THREAD_NAME = b"main".to_vec();
        THREAD_MAP = Vec::with_capacity(THREAD_MAP_WORDS);
    }
}

/// The first print allocates the buffer.
pub fn allocate_stdout_buffer() {
    unsafe {
        if let None = STDOUT_BUFFER {
            // Set first, in case the allocator itself prints.
            STDOUT_BUFFER = Some(Vec::new());
            STDOUT_BUFFER = Some(Vec::with_capacity(STDOUT_BUFFER_SIZE));
        }
    }
}

pub fn free_all() {
    unsafe {
        STDOUT_BUFFER = Some(Vec::new());
        MAIN_THREAD_NAME = Vec::new();
        THREAD_MAP = Vec::new();
    }
}
