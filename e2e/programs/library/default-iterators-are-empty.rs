// A struct that holds iterators can derive Default.
use std::{collections::*, iter, slice, vec};
#[derive(Default, Debug)]
struct Lexer<'a> {
    bytes: slice::Iter<'a, u8>,
    owned: vec::IntoIter<String>,
    e: iter::Enumerate<slice::Iter<'a, u8>>,
    r: std::ops::Range<usize>,
    n: iter::Empty<u8>,
}
fn main() {
    let mut l = Lexer::default();
    println!("{l:?}");
    let t = std::mem::take(&mut l.owned);
    println!("{}", t.count());
    println!(
        "{} {} {}",
        hash_map::Iter::<u8, u8>::default().len(),
        btree_map::IntoIter::<u8, u8>::default().len(),
        vec_deque::Iter::<u8>::default().len()
    );
    println!(
        "{}",
        iter::Rev::<std::ops::Range<u8>>::default().count()
            + iter::Copied::<slice::Iter<u8>>::default().count()
            + iter::Chain::<slice::Iter<u8>, slice::Iter<u8>>::default().count()
    );
}
