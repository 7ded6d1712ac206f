fn main() {
    let pinned = Box::pin(1u64);
    let still_pinned = pinned;

    let forever: &'static mut u64 = Box::leak(Box::new(2));
    *forever += 10;

    let raw = Box::into_raw(Box::new(3u64));
    // SAFETY: `raw` came from a box, and is used once.
    let back = unsafe { Box::from_raw(raw) };

    println!("{still_pinned} {forever} {back}");
}
