use std::mem::MaybeUninit;

fn main() {
    let mut kept = MaybeUninit::<String>::uninit();
    kept.write(String::from("forgotten"));

    let mut used = MaybeUninit::<String>::uninit();
    used.write(String::from("freed"));
    // SAFETY: it was just written.
    let text = unsafe { used.assume_init() };
    println!("{text}");
}
