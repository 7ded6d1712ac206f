//@ ub: invalid-value
// The match reads the tag, so its line is at fault, and not an arm.
#[derive(Clone, Copy)]
#[repr(u8)]
enum M {
    A,
    B,
}

#[rustfmt::skip]
fn main() {
    let raw = 7u8;
    let m = unsafe { &*(&raw const raw as *const M) };
    match m { //~ UB
        M::A => println!("a"),
        M::B => println!("b"),
    }
}
