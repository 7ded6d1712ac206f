//! The collections that need only a heap.

pub mod binary_heap;
mod btree;
pub mod linked_list;

mod empty_iterators;
mod reserve_error;
pub mod vec_deque;
pub(crate) mod views;

pub use binary_heap::BinaryHeap;
pub use btree::map as btree_map;
pub use btree::map::BTreeMap;
pub use btree::set as btree_set;
pub use btree::set::BTreeSet;
pub use linked_list::LinkedList;
pub use reserve_error::{TryReserveError, TryReserveErrorKind};
pub use vec_deque::VecDeque;
