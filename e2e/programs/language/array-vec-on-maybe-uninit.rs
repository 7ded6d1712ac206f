use std::fmt;
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut, Index};
use std::slice::{self, SliceIndex};

struct ArrayVec<T, const N: usize = 4> {
    items: [MaybeUninit<T>; N],
    len: usize,
}

impl<T, const N: usize> ArrayVec<T, N> {
    const EMPTY: MaybeUninit<T> = MaybeUninit::uninit();
    const fn new() -> Self {
        const { assert!(N > 0) };
        Self { items: [Self::EMPTY; N], len: 0 }
    }
    fn push(&mut self, value: T) -> Result<&mut T, T> {
        match self.items.get_mut(self.len) {
            Some(slot) => {
                self.len += 1;
                Ok(slot.write(value))
            }
            None => Err(value),
        }
    }
    fn pop(&mut self) -> Option<T> {
        self.len = self.len.checked_sub(1)?;
        Some(unsafe { self.items[self.len].assume_init_read() })
    }
}
impl<T, const N: usize> Deref for ArrayVec<T, N> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        unsafe { self.items[..self.len].assume_init_ref() }
    }
}
impl<T, const N: usize> DerefMut for ArrayVec<T, N> {
    fn deref_mut(&mut self) -> &mut [T] {
        unsafe { slice::from_raw_parts_mut(self.items.as_mut_ptr().cast(), self.len) }
    }
}
impl<T, I: SliceIndex<[T]>, const N: usize> Index<I> for ArrayVec<T, N> {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        Index::index(&**self, index)
    }
}
impl<T, const N: usize> Drop for ArrayVec<T, N> {
    fn drop(&mut self) {
        unsafe { std::ptr::drop_in_place(self.deref_mut()) }
    }
}
impl<'a, T, const N: usize> IntoIterator for &'a mut ArrayVec<T, N> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
impl<const N: usize> fmt::Write for ArrayVec<u8, N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().try_for_each(|byte| self.push(byte).map(drop)).or(Err(fmt::Error))
    }
}

fn main() {
    use fmt::Write;
    let mut names = <ArrayVec<String>>::new();
    let refused: Vec<_> =
        "e d c b a".split(' ').map(String::from).filter_map(|name| names.push(name).err()).collect();
    names.sort_unstable();
    for name in &mut names {
        *name += "!";
    }
    println!("{:?} {} {:?} {refused:?}", names.pop(), names[0].clone(), &names[1..]);
    let mut text = ArrayVec::<u8, 8>::new();
    println!("{:?} {:?}", write!(text, "{:03}", 7), write!(text, "{:?}", Some(10)));
    println!("{:?}", str::from_utf8(&text));
    let mut squares = Box::<[usize; 5]>::new_uninit();
    let slots: &mut [MaybeUninit<usize>] = (*squares).as_mut();
    for (index, slot) in slots.iter_mut().enumerate() {
        slot.write(index.pow(2));
    }
    println!("{:?}", unsafe { squares.assume_init() });
}
