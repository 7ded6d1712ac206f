// Lessons on running out of memory, on uninitialized memory, and on leaks.
import { chapter } from './catalog';

export const OUT_OF_MEMORY = chapter('When memory runs out', [
  {
    id: 'try-new',
    title: 'try_new against new',
    text: 'The heap here has room for one page. `Box::try_new` drops its argument and returns `Err`, and the program goes on. `Box::new` has no way to say no: the process aborts, and no destructor runs, not even for the first page.',
    tryThis: 'Let a failed allocation panic instead, to see what unwinding would drop.',
    settings: { heapLimit: 6 * 1024 },
    comparison: { label: 'Compare with unwinding', settings: { oom: 'panic' } },
  },
  {
    id: 'rune-budget',
    title: 'A memory budget, with rune',
    text: 'In `rune::alloc` every allocation can fail, and is charged to a budget. Growing needs the old and the new buffer at once, so only 8 numbers fit in 64 bytes, not 16.',
    tryThis: 'Start from `Vec::<u32>::try_with_capacity(16).unwrap()`, and all 16 fit.',
  },
]);

export const UNSAFE_AND_LEAKS = chapter('Unsafe code and leaks', [
  {
    id: 'never-drops',
    title: 'MaybeUninit never drops',
    text: 'A `MaybeUninit` cannot know whether it holds a value, so it never drops one. The text in `kept` is leaked. `assume_init` moves the other `String` out into a variable, which does drop it.',
    tryThis: 'End with `unsafe { kept.assume_init_drop() };`, and nothing leaks.',
  },
  {
    id: 'early-assume-init',
    title: 'assume_init too early',
    text: '`assume_init` checks nothing. `balance` was never written, so the promise is false, and the behaviour is undefined from that call on. A real build may well print a number.',
    tryThis: 'Write `balance` as `id` is written, before `assume_init`.',
  },
  {
    id: 'pin-leak-raw',
    title: 'Pin, leak and from_raw',
    text: 'Moving a box moves only its pointer, so a pinned value stays where it is. `leak` and `into_raw` both give up the duty to free the block. `from_raw` takes that duty back; the leaked block has no owner for good.',
    tryThis: 'Call `Box::from_raw(raw)` a second time, and see the double free.',
  },
  {
    id: 'rc-cycle',
    title: 'Rc cycles leak',
    text: 'An `Rc` frees its block when the last owner goes. These two nodes own each other, so when `a` and `b` are dropped each count falls only to 1, and both blocks stay for good. A `Weak` points without owning.',
    tryThis: 'End with `a.next.take();` to break the cycle by hand.',
    comparison: { label: 'Compare with Weak' },
  },
]);
