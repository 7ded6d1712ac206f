//! The operations that the machine carries out itself. None has a body, a frame or a step of its own.

use crate::alloc::GlobalAlloc;
use crate::panic::Location;

// Types

/// The size of `T` in bytes.
pub const fn size_of<T>() -> usize;
/// The alignment of `T`.
pub const fn align_of<T>() -> usize;
/// The size of the value behind `pointer`, from its metadata alone.
pub const fn size_of_val<T: ?Sized>(pointer: *const T) -> usize;
/// The alignment of the value behind `pointer`, from its metadata alone.
pub const fn align_of_val<T: ?Sized>(pointer: *const T) -> usize;
/// A number that is the same for equal types and differs for all others.
pub const fn type_id<T: ?Sized>() -> u64;
/// The name of `T` with full paths.
pub const fn type_name<T: ?Sized>() -> &'static str;
/// Whether `A` and `B` are one type.
pub const fn same_type<A: ?Sized, B: ?Sized>() -> bool;
/// Whether dropping a `T` runs any code.
pub const fn needs_drop<T: ?Sized>() -> bool;
/// Whether `T` is `Copy` and runs no handwritten `clone`, so that copying its bytes clones it.
pub const fn has_trivial_clone<T: ?Sized>() -> bool;
/// Whether `T` is an integer, a float, `bool`, `char` or a thin raw pointer, or an array or tuple of those.
pub const fn is_primitive<T: ?Sized>() -> bool;
/// The discriminant of the enum at `value`, or 0 for any other type.
pub const fn discriminant_value<T>(value: &T) -> i128;

// Values and memory. Counts are in units of `T`; any count costs about the same.

/// Reads the bytes of `value` as a `To`, and checks that they are one.
pub const unsafe fn transmute<From, To>(value: From) -> To;
/// Takes `value` and never drops it.
pub const fn forget<T>(value: T);
/// Returns `value`, which the optimizer must treat as used and unknown.
pub const fn black_box<T>(value: T) -> T;
/// Copies the `T` out of `source` straight into the result, and checks that it is one.
pub const unsafe fn read<T>(source: *const T) -> T;
/// Moves `value` to `destination` without dropping what was there.
pub const unsafe fn write<T>(destination: *mut T, value: T);
/// Copies bytes as they are, uninitialized ones included. The ranges may overlap.
pub const unsafe fn copy<T>(source: *const T, destination: *mut T, count: usize);
/// Like `copy`, for ranges that must not overlap.
pub const unsafe fn copy_nonoverlapping<T>(source: *const T, destination: *mut T, count: usize);
/// Exchanges two ranges without a temporary.
pub const unsafe fn swap<T>(first: *mut T, second: *mut T, count: usize);
/// Sets every byte of `count` values to `byte`.
pub const unsafe fn write_bytes<T>(destination: *mut T, byte: u8, count: usize);
/// Writes `count` bitwise copies of `*value` from `destination` on.
pub const unsafe fn fill<T>(destination: *mut T, value: *const T, count: usize);
/// Compares two byte ranges in dictionary order: -1, 0 or 1.
pub const unsafe fn compare_bytes(left: *const u8, right: *const u8, length: usize) -> i32;
/// Whether every byte of `*value`, padding aside, is initialized and zero.
pub const unsafe fn is_zero<T>(value: *const T) -> bool;
/// Stops with undefined behaviour unless `*value` is a fully initialized, valid `T`. For `assume_init`.
pub const unsafe fn assert_initialized<T: ?Sized>(value: *const T);
/// Runs the destructor of `*value`.
pub unsafe fn drop_in_place<T: ?Sized>(value: *mut T);

// Pointers. Casts between pointers and integers are built into the language.

/// Moves `pointer` by `count` values, which must stay inside its allocation.
pub const unsafe fn offset<T>(pointer: *const T, count: isize) -> *const T;
/// `offset` forwards by an unsigned count.
pub const unsafe fn offset_add<T>(pointer: *const T, count: usize) -> *const T;
/// Moves `pointer` by `count` values to anywhere.
pub const fn wrapping_offset<T>(pointer: *const T, count: isize) -> *const T;
/// The distance in values from `origin` to `pointer`, which must lie in one allocation.
pub const unsafe fn offset_from<T>(pointer: *const T, origin: *const T) -> isize;
/// The second word of a wide pointer: a length or a vtable's address. 0 for a thin pointer.
pub const fn metadata<T: ?Sized>(pointer: *const T) -> usize;
/// A pointer made of an address and what `metadata` gave, which a thin pointer ignores.
pub const fn from_raw_parts<T: ?Sized>(address: *const u8, metadata: usize) -> *mut T;

// Integers. `T` is any primitive integer type.

/// `a + b`, wrapping around.
pub const fn wrapping_add<T>(a: T, b: T) -> T;
/// `a - b`, wrapping around.
pub const fn wrapping_sub<T>(a: T, b: T) -> T;
/// `a * b`, wrapping around.
pub const fn wrapping_mul<T>(a: T, b: T) -> T;
/// `a << (bits % T::BITS)`.
pub const fn wrapping_shl<T>(a: T, bits: u32) -> T;
/// `a >> (bits % T::BITS)`.
pub const fn wrapping_shr<T>(a: T, bits: u32) -> T;
/// The wrapped sum, and whether it wrapped.
pub const fn add_with_overflow<T>(a: T, b: T) -> (T, bool);
/// The wrapped difference, and whether it wrapped.
pub const fn sub_with_overflow<T>(a: T, b: T) -> (T, bool);
/// The wrapped product, and whether it wrapped.
pub const fn mul_with_overflow<T>(a: T, b: T) -> (T, bool);
/// `a + b`, held within the range of `T`.
pub const fn saturating_add<T>(a: T, b: T) -> T;
/// `a - b`, held within the range of `T`.
pub const fn saturating_sub<T>(a: T, b: T) -> T;
/// `a * b`, held within the range of `T`.
pub const fn saturating_mul<T>(a: T, b: T) -> T;
/// The number of bits that are set.
pub const fn count_ones<T>(value: T) -> u32;
/// The number of zero bits above the highest set bit.
pub const fn leading_zeros<T>(value: T) -> u32;
/// The number of zero bits below the lowest set bit.
pub const fn trailing_zeros<T>(value: T) -> u32;
/// The bits turned to the left.
pub const fn rotate_left<T>(value: T, bits: u32) -> T;
/// The bits turned to the right.
pub const fn rotate_right<T>(value: T, bits: u32) -> T;
/// The bytes in reverse order.
pub const fn swap_bytes<T>(value: T) -> T;
/// The bits in reverse order.
pub const fn reverse_bits<T>(value: T) -> T;
/// `value as To`, between any two primitive number types, `bool` and `char` included.
pub const fn cast<From, To>(value: From) -> To;
/// Writes the digits of `value` to `buffer` (128 bytes suffice) and returns how many. There is no sign: radix 10
/// gives the magnitude, any other the two's complement.
pub unsafe fn integer_to_text<T>(value: T, radix: u32, uppercase: bool, buffer: *mut u8) -> usize;
/// Mixes `length` bytes into a hash state.
pub unsafe fn hash_bytes(state: u64, bytes: *const u8, length: usize) -> u64;

// Floats. `T` is `f32` or `f64`.

/// Applies the function that `name` names: sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan
/// sinh cosh tanh asinh acosh atanh floor ceil trunc round round_ties_even abs.
pub const fn float_unary<T>(name: &'static str, value: T) -> T;
/// Applies the function that `name` names: powf atan2 hypot copysign min max.
pub const fn float_binary<T>(name: &'static str, a: T, b: T) -> T;
/// `a * b + c`, rounded once.
pub const fn float_mul_add<T>(a: T, b: T, c: T) -> T;
/// The magnitude of a finite `value` as text, without a sign: `1.5` or `100`, or with `exponent` `1.5e0` or `1e2`.
/// A negative `precision` asks for the fewest digits that read back the same. The text lasts until the run ends.
pub fn float_to_text<T>(value: T, precision: isize, exponent: bool) -> &'static str;
/// Reads `text` by the grammar of `f64::from_str`. False if it is no number.
pub unsafe fn float_from_text<T>(text: &str, result: *mut T) -> bool;

// Text

/// Whether `c` has the Unicode property `name`: Alphabetic, Lowercase, Uppercase, White_Space, N, Cc,
/// Grapheme_Extend, Cased or Case_Ignorable; or Printable, for what `{:?}` leaves unescaped.
pub const fn char_has_property(c: char, name: &'static str) -> bool;
/// The upper or lower case of `c`: one to three characters, padded with `'\0'`.
pub fn char_change_case(c: char, upper: bool) -> [char; 3];
/// The number of characters in `text`.
pub const fn count_chars(text: &str) -> usize;
/// The length of the longest prefix of `bytes` that is valid UTF-8.
pub const fn valid_utf8_prefix(bytes: &[u8]) -> usize;
/// Where `needle` first (or, `from_end`, last) occurs in `haystack`, or -1.
pub const fn find_bytes(haystack: &[u8], needle: &[u8], from_end: bool) -> isize;

// The heap. `global` marks a call to the global allocator: it is logged and counts against the heap limit.
// `System` used directly passes false.

/// A new block, or null.
pub unsafe fn allocate(size: usize, align: usize, zeroed: bool, global: bool) -> *mut u8;
/// The block at a new size and address, or null with the old block untouched.
pub unsafe fn reallocate(block: *mut u8, size: usize, align: usize, new_size: usize, global: bool)
-> *mut u8;
/// Frees a block, and checks that `size` and `align` are those it was made with.
pub unsafe fn deallocate(block: *mut u8, size: usize, align: usize, global: bool);
/// Whether the program has a `#[global_allocator]`.
pub fn has_global_allocator() -> bool;
/// The program's `#[global_allocator]`, if `has_global_allocator`.
pub unsafe fn global_allocator() -> &'static dyn GlobalAlloc;
/// Whether a failed allocation should panic instead of aborting.
pub fn panic_on_allocation_failure() -> bool;
/// Prints "memory allocation of N bytes failed" and aborts.
pub fn abort_on_allocation_failure(size: usize) -> !;
/// Zeroed memory for the runtime's own records. It lasts for the run, and is no part of the heap or the picture.
pub fn runtime_memory(size: usize, align: usize) -> *mut u8;

// The process

/// Writes to standard output, which the machine buffers by line.
pub fn write_stdout(bytes: &[u8]);
/// Sends out an unfinished line of standard output.
pub fn flush_stdout();
/// Writes to standard error.
pub fn write_stderr(bytes: &[u8]);
/// Flushes standard output and ends the run.
pub fn exit(code: i32) -> !;
/// Ends the run at once. `reason` is a clause for the verdict, such as "the program called `abort`".
pub const fn abort(reason: &str) -> !;
/// Stops with undefined behaviour. `kind` is null, dangling, bad-free, out-of-bounds, misaligned, uninit,
/// invalid-value or other; `message` is a clause such as "`get_unchecked` was given an index past the end".
pub const fn undefined_behavior(kind: &'static str, message: &str) -> !;
/// Nanoseconds on a clock that moves with the work done and with sleeping.
pub fn clock_nanoseconds() -> u64;

// Panics. The handler calls `panic_begin`, `panic_message` for each piece of the message, `panic_announce`, prints
// what it wants to, and then `start_unwind`. A main thread that unwinds into `std::rt::start` ends with `exit_by_panic`.

/// Where the outermost `#[track_caller]` call was made. `Location` is `{ file: &'static str, line: u32, col: u32 }`.
pub const fn caller_location() -> &'static Location<'static>;
/// Opens the record of a panic at `location`.
pub const fn panic_begin(location: &Location<'_>);
/// Adds `text` to the message of the open panic.
pub const fn panic_message(text: &str);
/// Closes the record, and returns the whole message. In a constant, this ends the evaluation with an error.
pub const fn panic_announce() -> &'static str;
/// Unwinds to the nearest `catch_unwind`, which returns `payload`. It must not be null. Unwinding out of a
/// destructor that runs during unwinding aborts.
pub fn start_unwind(payload: *mut u8) -> !;
/// Calls `function(data)`. Returns null if it returned, or the payload if it unwound.
pub unsafe fn catch_unwind(function: fn(*mut u8), data: *mut u8) -> *mut u8;
/// Whether this thread is between a `panic_begin` or `start_unwind` and the `catch_unwind` that ends it.
pub fn panicking() -> bool;
/// Flushes standard output and ends the run with the main thread's latest panic as its outcome.
pub fn exit_by_panic() -> !;

// Threads. They change turns only inside `thread_join`, `thread_wait`, `thread_sleep`, `thread_yield` and
// `preemption_point`, so all code between two such calls is atomic.

/// Starts `entry(data)`, which must not unwind, on a new thread. An empty `name` means none. Returns the thread's id.
pub unsafe fn thread_spawn(entry: fn(*mut u8), data: *mut u8, stack_size: usize, name: &str) -> usize;
/// The name that this thread was given, "main" for the main thread.
pub fn thread_name() -> &'static str;
/// Whether a thread's entry function has returned.
pub fn thread_is_finished(id: usize) -> bool;
/// Blocks until a thread's entry function has returned.
pub fn thread_join(id: usize);
/// Blocks until `thread_wake(key, _)`, or for `timeout` nanoseconds (`u64::MAX`: without end). False on timeout.
pub fn thread_wait(key: usize, timeout: u64) -> bool;
/// Wakes the longest waiter on `key`, or `all` of them.
pub fn thread_wake(key: usize, all: bool);
/// Blocks for `nanoseconds` on the machine's clock.
pub fn thread_sleep(nanoseconds: u64);
/// Lets the next thread run.
pub fn thread_yield();
/// Yields now and then. Atomic loads and `try_` operations call it first, so that a spinning thread lets others run.
pub fn preemption_point();
/// This thread's own `T` for `key`: zeroed at first, and at the same address every time.
pub fn thread_local_storage<T>(key: usize) -> *mut T;
