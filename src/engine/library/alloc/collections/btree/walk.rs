//! Walking through a B-tree in the order of its keys.

use super::node::Node;

/// An entry of a node, or the place just before it.
pub struct Position<K, V> {
    pub node: Node<K, V>,
    pub index: usize,
}

impl<K, V> Clone for Position<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V> Copy for Position<K, V> {}

impl<K, V> Position<K, V> {
    /// The first entry below `node`.
    pub fn first(mut node: Node<K, V>) -> Position<K, V> {
        while node.height > 0 {
            node = node.child(0);
        }
        Position { node, index: 0 }
    }

    /// The place after the last entry below `node`.
    pub fn end(mut node: Node<K, V>) -> Position<K, V> {
        while node.height > 0 {
            node = node.child(node.len());
        }
        Position { node, index: node.len() }
    }

    /// The last entry below `node`, which has some.
    pub fn last(node: Node<K, V>) -> Position<K, V> {
        let end = Position::end(node);
        Position { node: end.node, index: end.index - 1 }
    }

    pub fn addresses(self) -> (*mut K, *mut V) {
        (self.node.key(self.index), self.node.value(self.index))
    }

    /// The place in a leaf just before this entry.
    pub fn place_before(self) -> Position<K, V> {
        if self.node.height == 0 { self } else { Position::end(self.node.child(self.index)) }
    }

    /// The place in a leaf just after this entry.
    pub fn place_after(self) -> Position<K, V> {
        let index = self.index + 1;
        if self.node.height == 0 {
            Position { node: self.node, index }
        } else {
            Position::first(self.node.child(index))
        }
    }

    fn is(self, other: Position<K, V>) -> bool {
        self.index == other.index && self.node.block.pointer == other.node.block.pointer
    }
}

/// The entries between two places in leaves.
pub struct Cursor<K, V>(pub Option<(Position<K, V>, Position<K, V>)>);

impl<K, V> Clone for Cursor<K, V> {
    fn clone(&self) -> Self {
        Cursor(self.0)
    }
}

impl<K, V> Iterator for Cursor<K, V> {
    type Item = (*mut K, *mut V);

    fn next(&mut self) -> Option<(*mut K, *mut V)> {
        let Some((front, back)) = &mut self.0 else { return None };
        if front.is(*back) {
            return None;
        }
        let mut entry = *front;
        while entry.index == entry.node.len() {
            (entry.node, entry.index) = entry.node.parent()?;
        }
        *front = entry.place_after();
        Some(entry.addresses())
    }
}

impl<K, V> DoubleEndedIterator for Cursor<K, V> {
    fn next_back(&mut self) -> Option<(*mut K, *mut V)> {
        let Some((front, back)) = &mut self.0 else { return None };
        if front.is(*back) {
            return None;
        }
        let mut entry = *back;
        while entry.index == 0 {
            (entry.node, entry.index) = entry.node.parent()?;
        }
        entry.index -= 1;
        *back = entry.place_before();
        Some(entry.addresses())
    }
}

unsafe impl<K: Send, V: Send> Send for Cursor<K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for Cursor<K, V> {}

/// A cursor that knows how many entries are left.
pub struct Counted<K, V> {
    pub cursor: Cursor<K, V>,
    pub remaining: usize,
}

impl<K, V> Clone for Counted<K, V> {
    fn clone(&self) -> Self {
        Counted { cursor: self.cursor.clone(), remaining: self.remaining }
    }
}

impl<K, V> Iterator for Counted<K, V> {
    type Item = (*mut K, *mut V);

    fn next(&mut self) -> Option<(*mut K, *mut V)> {
        self.remaining = self.remaining.saturating_sub(1);
        self.cursor.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<K, V> DoubleEndedIterator for Counted<K, V> {
    fn next_back(&mut self) -> Option<(*mut K, *mut V)> {
        self.remaining = self.remaining.saturating_sub(1);
        self.cursor.next_back()
    }
}

impl<K, V> ExactSizeIterator for Counted<K, V> {}

impl<K, V> Default for Cursor<K, V> {
    fn default() -> Self {
        Cursor(None)
    }
}

impl<K, V> Default for Counted<K, V> {
    fn default() -> Self {
        Counted { cursor: Cursor(None), remaining: 0 }
    }
}

unsafe impl<K: Send, V: Send> Send for Position<K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for Position<K, V> {}
