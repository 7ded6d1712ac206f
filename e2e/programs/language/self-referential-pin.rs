use std::cell::{LazyCell, OnceCell};
use std::marker::PhantomPinned;
use std::mem::{self, ManuallyDrop, MaybeUninit};
use std::pin::{Pin, pin};
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::*};

static MADE: AtomicUsize = AtomicUsize::new(0);

struct Reader {
    buffer: [u8; 8],
    cursor: Option<NonNull<u8>>,
    _pinned: PhantomPinned,
}

impl Reader {
    fn new(text: &[u8; 8]) -> Self {
        MADE.fetch_add(1, Relaxed);
        Reader { buffer: *text, cursor: None, _pinned: PhantomPinned }
    }
    fn read(self: Pin<&mut Self>) -> char {
        let this = unsafe { self.get_unchecked_mut() };
        let cursor = this.cursor.get_or_insert(NonNull::from(&this.buffer).cast());
        unsafe { mem::replace(cursor, cursor.add(1)).read().into() }
    }
    fn position(self: Pin<&Self>) -> isize {
        self.cursor.map_or(0, |cursor| unsafe { cursor.as_ptr().offset_from(self.buffer.as_ptr()) })
    }
}

union Slot {
    text: ManuallyDrop<String>,
    words: [usize; 3],
}

#[repr(C, packed)]
#[derive(Clone, Copy, Debug)]
struct Header {
    tag: u8,
    length: u32,
}

fn main() {
    let mut local = pin!(Reader::new(b"on stack"));
    let mut boxed = Box::pin(Reader::new(b"the heap"));
    let letters: String = (0..3).flat_map(|_| [local.as_mut().read(), boxed.as_mut().read()]).collect();
    let moved = boxed;
    println!("{letters:?} {} {MADE:?}", moved.as_ref().position());
    let mut slot = Slot { text: ManuallyDrop::new("union".to_owned()) };
    unsafe {
        println!("{} {}", *slot.text, slot.words.iter().filter(|&&word| word == 5).count());
        ManuallyDrop::drop(&mut slot.text);
    }
    let header = unsafe { [7u8, 1, 1, 0, 0].as_ptr().cast::<Header>().read_unaligned() };
    println!("{header:?} {}", unsafe { ptr::addr_of!(header.length).read_unaligned() });
    let mut names: [MaybeUninit<String>; 3] = [const { MaybeUninit::uninit() }; 3];
    for (index, name) in names.iter_mut().enumerate() {
        name.write("ab".repeat(index));
    }
    println!("{:?}", unsafe { mem::transmute::<_, [String; 3]>(names) });
    let (flag, once) = (AtomicBool::default(), OnceCell::new());
    let lazy = LazyCell::new(|| once.get_or_init(|| flag.swap(true, SeqCst)));
    println!("{once:?} {} {lazy:?} {:?}", **lazy, flag.compare_exchange(false, true, Acquire, Relaxed));
}
