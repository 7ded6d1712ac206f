//! All the collections.

mod hash;

pub use alloc::collections::{
    BTreeMap, BTreeSet, BinaryHeap, LinkedList, TryReserveError, TryReserveErrorKind, VecDeque,
};
pub use alloc::collections::{binary_heap, btree_map, btree_set, linked_list, vec_deque};
pub use core::ops::Bound;
pub use hash::map as hash_map;
pub use hash::map::HashMap;
pub use hash::set as hash_set;
pub use hash::set::HashSet;
