//! Searching a B-tree, and keeping it balanced as entries come and go.

use super::node::{CAPACITY, Node};
use super::walk::Position;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::intrinsics;

const MIN_LEN: usize = CAPACITY / 2;

/// The entry with `key`, or else the place in a leaf where it belongs.
pub fn search<K: Borrow<Q>, V, Q: Ord + ?Sized>(
    mut node: Node<K, V>,
    key: &Q,
) -> Result<Position<K, V>, Position<K, V>> {
    loop {
        let len = node.len();
        let mut index = 0;
        while index < len {
            match <Q as Ord>::cmp(key, <K as Borrow<Q>>::borrow(unsafe { &*node.key(index) })) {
                Ordering::Greater => index += 1,
                Ordering::Equal => return Ok(Position { node, index }),
                Ordering::Less => break,
            }
        }
        if node.height == 0 {
            return Err(Position { node, index });
        }
        node = node.child(index);
    }
}

/// Puts an entry at a place in a leaf, and returns where it ended up.
#[boxlens::copies(V, V, V, V, V, V, V, V)]
#[boxlens::release_copies(V)]
pub unsafe fn insert<K, V>(root: &mut Node<K, V>, place: Position<K, V>, key: K, value: V) -> Position<K, V> {
    let Position { node, index } = make_room(root, place);
    intrinsics::write(node.key(index), key);
    intrinsics::write(node.value(index), value);
    Position { node, index }
}

/// Opens a gap for an entry and the edge after it. A full node splits first, which may split its parents.
unsafe fn make_room<K, V>(root: &mut Node<K, V>, mut place: Position<K, V>) -> Position<K, V> {
    let left = place.node;
    if left.len() == CAPACITY {
        let middle = match place.index {
            0..MIN_LEN => MIN_LEN - 1,
            index if index <= MIN_LEN + 1 => MIN_LEN,
            _ => MIN_LEN + 1,
        };
        let right = Node::allocate(left.height);
        left.move_entries(middle + 1, CAPACITY - middle - 1, right, 0);
        left.move_edges(middle + 1, CAPACITY - middle, right, 0);
        right.set_len(CAPACITY - middle - 1);
        left.set_len(middle);

        let (parent, index) = left.parent().unwrap_or_else(|| {
            *root = Node::allocate(left.height + 1);
            root.set_child(0, left);
            (*root, 0)
        });
        let above = make_room(root, Position { node: parent, index });
        left.move_entries(middle, 1, above.node, above.index);
        above.node.set_child(above.index + 1, right);
        if place.index > middle {
            place = Position { node: right, index: place.index - middle - 1 };
        }
    }
    place.node.open_gap(place.index, place.index + 1);
    place
}

/// Takes out an entry.
pub unsafe fn remove<K, V>(root: &mut Node<K, V>, position: Position<K, V>) -> (K, V) {
    let Position { node, index } = position;
    let entry = (node.key(index).read(), node.value(index).read());
    // The entry just before one in an internal node is in a leaf, and takes its place.
    let hole = if node.height == 0 { position } else { Position::last(node.child(index)) };
    hole.node.move_entries(hole.index, 1, node, index);
    hole.node.close_gap(hole.index, 0);
    refill(hole.node);
    if root.len() == 0 && root.height > 0 {
        let emptied = core::mem::replace(root, root.child(0));
        root.detach();
        emptied.free();
    }
    entry
}

/// Brings a node that is too small up to size, from a sibling or by merging with it.
unsafe fn refill<K, V>(node: Node<K, V>) {
    let Some((parent, edge)) = node.parent().filter(|_| node.len() < MIN_LEN) else { return };
    let between = edge.saturating_sub(1);
    let (left, right) = (parent.child(between), parent.child(between + 1));
    let (left_len, right_len) = (left.len(), right.len());
    if left_len + 1 + right_len <= CAPACITY {
        parent.move_entries(between, 1, left, left_len);
        right.move_entries(0, right_len, left, left_len + 1);
        right.move_edges(0, right_len + 1, left, left_len + 1);
        left.set_len(left_len + 1 + right_len);
        parent.close_gap(between, between + 1);
        right.free();
        refill(parent);
    } else if edge > 0 {
        right.open_gap(0, 0);
        parent.move_entries(between, 1, right, 0);
        left.move_entries(left_len - 1, 1, parent, between);
        left.move_edges(left_len, 1, right, 0);
        left.set_len(left_len - 1);
    } else {
        parent.move_entries(between, 1, left, left_len);
        right.move_entries(0, 1, parent, between);
        right.move_edges(0, 1, left, left_len + 1);
        left.set_len(left_len + 1);
        right.close_gap(0, 0);
    }
}

/// Frees a node and all below it. Their entries are already gone.
pub unsafe fn free<K, V>(node: Node<K, V>) {
    if node.height > 0 {
        for index in 0..node.len() + 1 {
            free(node.child(index));
        }
    }
    node.free()
}
