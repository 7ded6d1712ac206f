// Borrows of constant expressions live in static memory, and operands are read in order.
use std::cell::Cell;
const NONE: Option<String> = None;
const PAIR: (u8, [u8; 2]) = (1, [2, 3]);
const fn twice(n: u32) -> u32 {
    n * 2
}
static TABLE: &[&u32] = &[&twice(2), &(1 + 2)];
static OTHER: &&[&u32] = &TABLE;
const EMPTY: &Vec<u8> = &Vec::new();
const FROM_LOCAL: &u32 = {
    let a = 4;
    &twice(8)
};
static mut SCRATCH: &mut [u8] = &mut [1, 2];
fn all<T>() -> (
    &'static Option<String>,
    &'static u8,
    &'static usize,
    &'static mut [u8],
    &'static Option<Cell<u8>>,
    &'static fn(u32) -> u32,
    &'static i32,
) {
    (
        &NONE,
        &PAIR.1[1],
        &size_of::<T>(),
        &mut [],
        &None,
        &(twice as fn(u32) -> u32),
        &(-7 / 2),
    )
}
fn main() {
    let a = all::<u32>();
    println!(
        "{:?} {} {} {:?} {:?} {} {}",
        a.0,
        a.1,
        a.2,
        a.3,
        a.4,
        a.5(4),
        a.6
    );
    println!("{TABLE:?} {OTHER:?} {EMPTY:?} {FROM_LOCAL}");
    unsafe {
        SCRATCH[0] = 9;
        let first = SCRATCH[0];
        println!("{first}");
    }
    for _ in 0..2 {
        let c = &Cell::new(1);
        c.set(c.get() + 1);
        let m = &mut 5;
        *m += 1;
        print!("{} {m} ", c.get());
    }
    let mut x = 1;
    let y =
        x + {
            x = 10;
            x
        } + x;
    x += {
        x = 3;
        1
    };
    println!("{x} {y}");
    let mut p = (1, 2);
    p = (p.1, p.0);
    let mut q = [1, 2];
    q = [q[1], q[0]];
    println!("{p:?} {q:?}");
    let mut i = 0;
    let mut g = [[0; 2]; 2];
    g[i][{
        i = 1;
        i
    }] = 7;
    q[{
        i = 0;
        i
    }] = i;
    println!("{g:?} {q:?}");
}
