// Lessons on values that are too large for the stack.
import { chapter, programOf } from './catalog';

export const LARGE_VALUES = chapter('Large values', [
  {
    id: 'box-overflow',
    title: 'Box::new builds on the stack first',
    text: '`Box::new` is an ordinary function, so its argument is built on the stack before any heap block exists. Here the pixels are there twice: once as the array, and once in the finished `Image`.',
    tryThis: 'Make `SIZE` 3 MiB. It fits, but watch how often the pixels are copied.',
    comparison: { label: 'Compare with new_uninit', source: programOf('new-uninit') },
  },
  {
    id: 'new-uninit',
    title: 'new_uninit builds in place',
    text: '`Box::new_uninit` allocates first and leaves the block blank. Each field is then written straight into it through a raw pointer, so the pixels never touch the stack. `assume_init` is your promise that nothing was missed.',
    tryThis: 'Make `SIZE` 1 GiB (`1 << 30`). The stack does not notice.',
    comparison: { label: 'Compare with Box::new', source: programOf('box-overflow') },
  },
  {
    id: 'uninit-write',
    title: 'new_uninit with write is worse',
    text: 'Allocating first helps only if the value is also built in place. `write` takes a finished `Image` by value, and in a debug build copies it three more times on its way. This overflows where plain `Box::new` fits.',
    tryThis: 'Use `unsafe { image.as_mut_ptr().write(Image::new(7)) };`, which makes no copies of its own.',
    comparison: { label: 'Compare with Box::new' },
  },
  {
    id: 'new-zeroed',
    title: 'new_zeroed, when zero will do',
    text: '`Box::new_zeroed` asks the allocator for a block of zeros. If zero is a valid value for every field, the struct is finished without one write.',
    tryThis: "Add a field `name: &'static str`. A reference is never zero, so that is undefined behaviour.",
  },
  {
    id: 'vec-of-big',
    title: 'vec![big] against vec![0; N]',
    text: '`vec![big]` builds its element on the stack, as `Box::new` does. `vec![0; N]` is given one byte and a count, and fills the block itself. `try_into` then turns that into a boxed array with no copy and no `unsafe`.',
    tryThis: 'Try `vec![[0u8; 1024]; 10 * 1024]`: only one small element is ever on the stack.',
    comparison: { label: 'Compare with vec![0; N]' },
  },
  {
    id: 'debug-and-release',
    title: 'Debug against release',
    text: 'The optimizer sees that the array is one repeated byte on its way to the heap, and fills the block directly. So this crashes in debug, and in tests, but runs in release. Rust does not promise that optimization.',
    tryThis: 'In release, box `[1u32; 4 << 20]`. That fill is not one repeated byte, and overflows again.',
    comparison: { label: 'Compare with release', settings: { profile: 'release' } },
  },
  {
    id: 'copyless',
    title: 'Allocating first, with copyless',
    text: 'The copyless crate allocates before the value is built, which lets the optimizer build it in the block. But the value is still an argument, so a debug build still puts it on the stack.',
    tryThis: 'Make `SIZE` 1 MiB, and step through: the block exists before the array does.',
    comparison: { label: 'Compare with release', settings: { profile: 'release' } },
  },
  {
    id: 'place',
    title: 'Field by field, with place!',
    text: '`place!` writes each field of a struct into a `MaybeUninit`, so the whole struct is never on the stack. That halves the cost. Each field is still passed by value, so one huge field still overflows in debug.',
    tryThis: 'Make `SIZE` 5 MiB: the two fields no longer fit.',
    comparison: { label: 'Compare with Box::new' },
  },
]);

export const STACK_SURPRISES = chapter('Stack surprises', [
  {
    id: 'branch-never-taken',
    title: 'The branch never taken',
    text: 'A frame is reserved whole on entry, with room for every variable of every branch. `log` is never built, yet its 9 MiB overflow the stack as `handle` is called.',
    tryThis: 'Write `if false` in place of `if verbose`: code that cannot run gets no slot.',
    comparison: { label: 'Compare with a function of its own' },
  },
  {
    id: 'thread-stack',
    title: "A thread's smaller stack",
    text: 'The main thread has 8 MiB on Linux and macOS, but a spawned thread gets 2 MiB, and so does each `#[test]`. The same function fits in one and overflows the other.',
    tryThis: "Choose Windows's 1 MiB stack, and `main` fails first.",
    comparison: { label: 'Compare with stack_size' },
  },
  {
    id: 'recursive-drop',
    title: 'Drop is recursive',
    text: 'Dropping a link drops its box, which drops the next link, all from inside the first call. A list that was built in a loop can overflow the stack as it goes out of scope. The stack here is 128 KiB; on 8 MiB it takes a longer list.',
    tryThis: 'Shorten the list until it fits, and work out what one link costs.',
    settings: { stack: 128 * 1024 },
    comparison: { label: 'Compare with a loop in Drop' },
  },
]);
