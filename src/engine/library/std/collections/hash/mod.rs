//! Maps and sets, as hash tables.

pub mod map;
pub mod set;
mod table;
