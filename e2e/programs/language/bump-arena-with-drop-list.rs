use std::alloc::{self, Layout};
use std::cell::{Cell, RefCell};
use std::mem::{self, MaybeUninit};
use std::ptr::{self, NonNull};

struct Arena {
    start: NonNull<u8>,
    used: Cell<usize>,
    drops: RefCell<Vec<(*mut (), unsafe fn(*mut ()))>>,
}

impl Arena {
    const LAYOUT: Layout = match Layout::from_size_align(256, 16) {
        Ok(layout) => layout,
        Err(_) => panic!("bad layout"),
    };

    fn new() -> Self {
        let start = NonNull::new(unsafe { alloc::alloc(Self::LAYOUT) })
            .unwrap_or_else(|| alloc::handle_alloc_error(Self::LAYOUT));
        Self { start, used: 0.into(), drops: Default::default() }
    }

    fn reserve(&self, layout: Layout) -> Option<NonNull<u8>> {
        let offset = self.used.get().next_multiple_of(layout.align());
        self.used.set(offset.checked_add(layout.size()).filter(|&end| end <= Self::LAYOUT.size())?);
        Some(unsafe { self.start.add(offset) })
    }

    fn put<T>(&self, value: T) -> Result<&mut T, T> {
        unsafe fn drop_erased<T>(value: *mut ()) {
            unsafe { value.cast::<T>().drop_in_place() }
        }
        let Some(slot) = self.reserve(Layout::for_value(&value)) else { return Err(value) };
        if mem::needs_drop::<T>() {
            self.drops.borrow_mut().push((slot.as_ptr() as _, drop_erased::<T>));
        }
        Ok(unsafe { slot.cast::<MaybeUninit<T>>().as_mut() }.write(value))
    }

    fn put_str<'a>(&'a self, text: &str) -> Option<&'a mut str> {
        let slot = self.reserve(Layout::array::<u8>(text.len()).ok()?)?.as_ptr();
        unsafe {
            ptr::copy_nonoverlapping(text.as_ptr(), slot, text.len());
            Some(std::str::from_utf8_unchecked_mut(std::slice::from_raw_parts_mut(slot, text.len())))
        }
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        for (value, drop) in self.drops.get_mut().drain(..).rev() {
            unsafe { drop(value) }
        }
        unsafe { alloc::dealloc(self.start.as_ptr(), Self::LAYOUT) }
    }
}

#[derive(Debug)]
struct Loud(&'static str);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0)
    }
}

fn main() {
    let arena = Arena::new();
    let name = arena.put_str("ferris").unwrap();
    name[..1].make_ascii_uppercase();
    let wide = arena.put(7u128).unwrap();
    *wide <<= 100;
    let shown: &dyn std::fmt::Debug = arena.put((Loud("pair"), vec![1, 2])).unwrap();
    arena.put(Loud("second")).unwrap().0 = "renamed";
    println!("{name} {wide:#x} {shown:?} {} {}", arena.used.get(), size_of_val(shown));
    println!("{}", arena.put(([0u8; 300], Loud("too big"))).is_err());
    println!("{}", unsafe { (wide as *mut u128).byte_offset_from(name.as_ptr()) });
}
