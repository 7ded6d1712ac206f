//! `LinkedList`: a doubly linked list.

#[path = "sequence.rs"]
mod sequence;

use self::LinkedList as Sequence;
use crate::boxed::Box;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem;
use core::ptr::NonNull;

pub use sequence::IntoIter;

/// A list with a heap block for each element.
pub struct LinkedList<T> {
    head: Link<T>,
    tail: Link<T>,
    len: usize,
    owns: PhantomData<T>,
}

type Link<T> = Option<NonNull<Node<T>>>;

struct Node<T> {
    next: Link<T>,
    prev: Link<T>,
    element: T,
}

impl<T> LinkedList<T> {
    /// An empty list.
    pub const fn new() -> LinkedList<T> {
        LinkedList { head: None, tail: None, len: 0, owns: PhantomData }
    }

    /// Adds an element at the start.
    #[boxlens::copies(T, T, T, T)]
    pub fn push_front(&mut self, elt: T) {
        self.link(Box::new(Node { next: self.head, prev: None, element: elt }))
    }

    /// Adds an element at the end.
    #[boxlens::copies(T, T, T, T)]
    pub fn push_back(&mut self, elt: T) {
        self.link(Box::new(Node { next: None, prev: self.tail, element: elt }))
    }

    /// Moves the first element out, and frees its block.
    pub fn pop_front(&mut self) -> Option<T> {
        Some(self.unlink(self.head?).element)
    }

    /// Moves the last element out, and frees its block.
    pub fn pop_back(&mut self) -> Option<T> {
        Some(self.unlink(self.tail?).element)
    }

    /// Drops all the elements.
    pub fn clear(&mut self) {
        while let Some(head) = self.head {
            self.unlink(head);
        }
    }

    /// Takes over the nodes of `other`, after its own.
    pub fn append(&mut self, other: &mut LinkedList<T>) {
        let Some(first) = other.head.take() else { return };
        *self.link_from(self.tail) = Some(first);
        *self.link_back_from(Some(first)) = mem::replace(&mut self.tail, other.tail.take());
        self.len += mem::take(&mut other.len);
    }

    /// Hands the nodes from `at` onwards to a new list.
    pub fn split_off(&mut self, at: usize) -> LinkedList<T> {
        assert!(at <= self.len, "Cannot split off at a nonexistent index");
        let mut tail = LinkedList::new();
        while self.len > at
            && let Some(last) = self.tail
        {
            let mut node = self.unlink(last);
            (node.prev, node.next) = (None, tail.head);
            tail.link(node);
        }
        tail
    }

    /// The elements, from first to last.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { head: self.head, tail: self.tail, len: self.len, borrows: PhantomData }
    }

    /// The elements, for changing.
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut(self.iter(), PhantomData)
    }

    /// Makes the neighbours that `node` names point back at it.
    fn link(&mut self, node: Box<Node<T>>) {
        let (prev, next) = (node.prev, node.next);
        let node = Some(Box::into_non_null(node));
        *self.link_from(prev) = node;
        *self.link_back_from(next) = node;
        self.len += 1;
    }

    fn unlink(&mut self, node: NonNull<Node<T>>) -> Box<Node<T>> {
        let node = unsafe { Box::from_non_null(node) };
        *self.link_from(node.prev) = node.next;
        *self.link_back_from(node.next) = node.prev;
        self.len -= 1;
        node
    }

    /// The forward link of `node`, or the head if there is no node.
    fn link_from(&mut self, node: Link<T>) -> &mut Link<T> {
        if let Some(node) = node { unsafe { &mut (*node.as_ptr()).next } } else { &mut self.head }
    }

    /// The backward link of `node`, or the tail if there is no node.
    fn link_back_from(&mut self, node: Link<T>) -> &mut Link<T> {
        if let Some(node) = node { unsafe { &mut (*node.as_ptr()).prev } } else { &mut self.tail }
    }
}

unsafe impl<#[may_dangle] T> Drop for LinkedList<T> {
    /// A loop, so that no length of list overflows the stack.
    fn drop(&mut self) {
        self.clear()
    }
}

impl<T> Extend<T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        for element in iter {
            self.push_back(element);
        }
    }
}

impl<T> FromIterator<T> for LinkedList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> LinkedList<T> {
        let mut list = LinkedList::<T>::new();
        list.extend(iter);
        list
    }
}

/// The iterator of `LinkedList::iter`.
pub struct Iter<'a, T: 'a> {
    head: Link<T>,
    tail: Link<T>,
    len: usize,
    borrows: PhantomData<&'a T>,
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { ..*self }
    }
}

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        self.len = self.len.checked_sub(1)?;
        let node = unsafe { &*self.head?.as_ptr() };
        self.head = node.next;
        Some(&node.element)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn next_back(&mut self) -> Option<&'a T> {
        self.len = self.len.checked_sub(1)?;
        let node = unsafe { &*self.tail?.as_ptr() };
        self.tail = node.prev;
        Some(&node.element)
    }
}

impl<T> ExactSizeIterator for Iter<'_, T> {}

/// The iterator of `LinkedList::iter_mut`.
pub struct IterMut<'a, T: 'a>(Iter<'a, T>, PhantomData<&'a mut T>);

impl<'a, T> Iterator for IterMut<'a, T> {
    type Item = &'a mut T;

    fn next(&mut self) -> Option<&'a mut T> {
        Some(unsafe { &mut *(self.0.next()? as *const T as *mut T) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {
    fn next_back(&mut self) -> Option<&'a mut T> {
        Some(unsafe { &mut *(self.0.next_back()? as *const T as *mut T) })
    }
}

impl<T> ExactSizeIterator for IterMut<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}
impl<T> FusedIterator for IterMut<'_, T> {}
unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Sync> Sync for Iter<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}

impl<T> Default for Iter<'_, T> {
    fn default() -> Self {
        Iter { head: None, tail: None, len: 0, borrows: PhantomData }
    }
}
