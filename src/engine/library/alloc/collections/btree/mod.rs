//! Sorted maps and sets, as B-trees.

pub mod map;
mod node;
pub mod set;
mod tree;
mod walk;
