//! The nodes of a B-tree, each one heap block, and moving entries within and between them.

use crate::boxed::Box;
use core::intrinsics::{self, offset_add};
use core::mem::MaybeUninit;

pub const CAPACITY: usize = 11;

pub struct LeafNode<K, V> {
    parent: *const LeafNode<K, V>,
    parent_index: u16,
    len: u16,
    keys: [MaybeUninit<K>; CAPACITY],
    values: [MaybeUninit<V>; CAPACITY],
}

/// Edge `i` leads to the keys between key `i - 1` and key `i`.
#[repr(C)]
struct InternalNode<K, V> {
    entries: LeafNode<K, V>,
    edges: [MaybeUninit<*const LeafNode<K, V>>; CAPACITY + 1],
}

/// A node with its height above the leaves, which tells what kind it is.
pub struct Node<K, V> {
    pub block: core::ptr::NonNull<LeafNode<K, V>>,
    pub height: usize,
}

impl<K, V> Clone for Node<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V> Copy for Node<K, V> {}

impl<K, V> Node<K, V> {
    /// A new empty node.
    pub fn allocate(height: usize) -> Node<K, V> {
        let block = match height {
            0 => Box::into_raw(Box::<LeafNode<K, V>>::new_uninit()) as *mut LeafNode<K, V>,
            _ => Box::into_raw(Box::<InternalNode<K, V>>::new_uninit()) as *mut LeafNode<K, V>,
        };
        let node = Node::at(block, height);
        node.detach();
        node.set_len(0);
        node
    }

    /// Frees the block, and drops nothing.
    pub unsafe fn free(self) {
        match self.height {
            0 => drop(Box::from_raw(self.raw() as *mut MaybeUninit<LeafNode<K, V>>)),
            _ => drop(Box::from_raw(self.raw() as *mut MaybeUninit<InternalNode<K, V>>)),
        }
    }

    pub fn len(self) -> usize {
        unsafe { (*self.block.pointer).len as usize }
    }

    pub fn set_len(self, len: usize) {
        unsafe { (*self.raw()).len = len as u16 }
    }

    pub fn key(self, index: usize) -> *mut K {
        unsafe { offset_add(&raw const (*self.block.pointer).keys as *const K, index) as *mut K }
    }

    pub fn value(self, index: usize) -> *mut V {
        unsafe { offset_add(&raw const (*self.block.pointer).values as *const V, index) as *mut V }
    }

    pub fn child(self, index: usize) -> Node<K, V> {
        Node::at(unsafe { *self.edge(index) }, self.height - 1)
    }

    /// The parent, and the index of its edge to this node.
    pub fn parent(self) -> Option<(Node<K, V>, usize)> {
        let node = unsafe { &*self.block.pointer };
        if node.parent.is_null() {
            None
        } else {
            Some((Node::at(node.parent, self.height + 1), node.parent_index as usize))
        }
    }

    pub fn set_child(self, index: usize, child: Node<K, V>) {
        unsafe {
            *self.edge(index) = child.block.pointer;
            (*child.raw()).parent = self.block.pointer;
            (*child.raw()).parent_index = index as u16;
        }
    }

    /// Makes this node a root.
    pub fn detach(self) {
        unsafe { (*self.raw()).parent = core::ptr::null() }
    }

    /// Moves `count` entries from `start` on to `target`, which may be this node. Lengths stay as they are.
    pub unsafe fn move_entries(self, start: usize, count: usize, target: Node<K, V>, target_start: usize) {
        intrinsics::copy(self.key(start), target.key(target_start), count);
        intrinsics::copy(self.value(start), target.value(target_start), count);
    }

    /// Like `move_entries`, for edges. A leaf has none.
    pub unsafe fn move_edges(self, start: usize, count: usize, target: Node<K, V>, target_start: usize) {
        if self.height > 0 {
            intrinsics::copy(self.edge(start), target.edge(target_start), count);
            for index in target_start..target_start + count {
                target.set_child(index, target.child(index));
            }
        }
    }

    /// Makes room for an entry at `index`, and for an edge at `edge`.
    pub unsafe fn open_gap(self, index: usize, edge: usize) {
        let len = self.len();
        self.move_entries(index, len - index, self, index + 1);
        self.move_edges(edge, len + 1 - edge, self, edge + 1);
        self.set_len(len + 1);
    }

    /// Closes up over an entry and an edge that have been moved out.
    pub unsafe fn close_gap(self, index: usize, edge: usize) {
        let len = self.len();
        self.move_entries(index + 1, len - index - 1, self, index);
        self.move_edges(edge + 1, len - edge, self, edge);
        self.set_len(len - 1);
    }

    fn at(block: *const LeafNode<K, V>, height: usize) -> Node<K, V> {
        Node { block: core::ptr::NonNull { pointer: block }, height }
    }

    fn raw(self) -> *mut LeafNode<K, V> {
        self.block.pointer as *mut LeafNode<K, V>
    }

    unsafe fn edge(self, index: usize) -> *mut *const LeafNode<K, V> {
        (&raw mut (*(self.block.pointer as *mut InternalNode<K, V>)).edges as *mut *const LeafNode<K, V>)
            .add(index)
    }
}
