// What the probes share. Making, cloning and using a `Big` take no stack beyond the value itself.
#![feature(allocator_api, box_into_inner)]
use std::alloc::Global;
use std::cell::{Cell, OnceCell, RefCell, UnsafeCell};
use std::collections::{BTreeMap, BinaryHeap, HashMap, LinkedList, VecDeque};
use std::hint::black_box;
use std::mem::{self, ManuallyDrop, MaybeUninit};
use std::ptr;
use std::rc::Rc;
use std::sync::{Arc, LazyLock, Mutex, OnceLock, RwLock, mpsc};

const SIZE: usize = 1 << 17;
type Bytes = [u8; SIZE];

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Big(Bytes);

const BIG: Big = Big([1; SIZE]);

impl Clone for Big {
    fn clone(&self) -> Big {
        BIG
    }
}

impl Default for Big {
    fn default() -> Big {
        BIG
    }
}

fn big() -> Big {
    BIG
}

fn bytes() -> Bytes {
    [1; SIZE]
}

fn some() -> Option<Big> {
    const { Some(BIG) }
}

fn ok() -> Result<Big, String> {
    const { Ok(BIG) }
}

fn err() -> Result<u8, Big> {
    const { Err(BIG) }
}

/// A value made on the heap, of a type for which zeroes are valid.
fn boxed<T>() -> Box<T> {
    unsafe { Box::new_zeroed().assume_init() }
}

fn list<T>() -> Vec<T> {
    unsafe { Box::new_zeroed_slice(3).assume_init() }.into_vec()
}

fn shared() -> Rc<Big> {
    unsafe { Rc::new_zeroed().assume_init() }
}

fn atomic() -> Arc<Big> {
    unsafe { Arc::new_zeroed().assume_init() }
}
