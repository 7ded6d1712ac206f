// Runs each probe on a stack of its own, and prints how deep it went.

unsafe extern "C" {
    fn mincore(address: usize, length: usize, resident: *mut u8) -> i32;
}

const PAGE: usize = 4096;
/// Too large for the C library to keep for the next thread, so every probe starts on untouched pages.
const STACK: usize = 64 << 20;

/// Rust touches every page of a frame on entry, so the touched pages run on from the top.
fn measure(probe: fn()) {
    let run = move || {
        let mut resident = 0u8;
        let top = &raw const resident as usize & !(PAGE - 1);
        probe();
        let mut low = top;
        while unsafe { mincore(low - PAGE, PAGE, &mut resident) } == 0 && resident & 1 == 1 {
            low -= PAGE;
        }
        println!("{}", top - low);
    };
    std::thread::Builder::new().stack_size(STACK).spawn(run).unwrap().join().unwrap();
}
