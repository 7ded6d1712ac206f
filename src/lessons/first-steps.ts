// Lessons on where values live and who owns them.
import { chapter } from './catalog';

export const FIRST_STEPS = chapter('First steps', [
  {
    id: 'stack-and-heap',
    opensAt: 'start',
    title: 'Stack and heap',
    text: 'Each call gets a frame on the stack, with a slot for each variable, and gives it back on return. A `Box` is a pointer in such a slot to a block on the heap, which lasts until its owner is dropped. A reference is a pointer too, but owns nothing.',
    tryThis: 'Add `drop(on_heap);` as the last line, and see the block freed there.',
  },
  {
    id: 'move-copy-clone',
    opensAt: 'start',
    title: 'Move, copy and clone',
    text: 'A copy and a move both duplicate the bytes in the slot, and nothing more. After a copy the source is still usable; after a move it is not, so the text on the heap keeps one owner. Only `clone` allocates a second block.',
    tryThis: 'Print `name` on the last line, and read why it does not compile.',
  },
  {
    id: 'dropped-once',
    opensAt: 'start',
    title: 'Moved into a Box, dropped once',
    text: '`Box::new` allocates a block and moves its argument in. The old slot is left empty, so nothing is dropped there. When the box goes out of scope, the `Ticket` is dropped on the heap, and only then is the block freed.',
    tryThis: 'Add `let ticket = *boxed;` at the end to move it back out. It is still dropped once.',
  },
  {
    id: 'use-after-move',
    title: 'Why a moved value is off limits',
    text: '`shout` takes the `String`, and frees its text on return. The compiler refuses the last line, because `greeting` no longer holds anything. Run it anyway to see what it would have read.',
    tryThis: 'Make `shout` take `&str`, and call it with `&greeting`.',
  },
  {
    id: 'vec-growth',
    opensAt: 'start',
    title: 'How a Vec grows',
    text: 'An empty `Vec` allocates nothing. The first `push` makes room for four, and a full `Vec` doubles its block, which may move it. That is why a reference to an element cannot be kept across a `push`.',
    tryThis: 'Start from `Vec::with_capacity(5)`, and the reallocations go away.',
  },
  {
    id: 'pointer-sizes',
    title: 'What a pointer carries',
    text: 'A `Vec` or `String` is three words: pointer, length and capacity. `Box<[u8]>` and `Box<str>` cannot grow, so they drop the capacity. `Box<[u8; 3]>` has its length in its type. `Option<Box<T>>` costs nothing extra, since `None` is the null that a box never is.',
    tryThis: 'Select `maybe` in the picture to see its niche, then try an `Option<u64>`.',
  },
  {
    id: 'zero-sized',
    title: 'Boxes of nothing',
    text: 'A value with no bytes needs no block. Its box holds a made-up, well-aligned address, and the allocator is never called, even for a thousand of them.',
    tryThis: 'Give `Marker` a `u8` field, and a block appears.',
  },
]);
