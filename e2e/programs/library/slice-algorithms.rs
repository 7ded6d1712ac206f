// Sorting, selecting, searching and hashing, checked against slow definitions.
use std::hash::{DefaultHasher, Hash, Hasher};

macro_rules! show {
    ($($value:expr;)*) => {
        $(println!("{:?}", $value);)*
    };
}

fn scrambled(len: usize, distinct: u32) -> Vec<u32> {
    let mut state = len as u32;
    let next = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 8) % distinct
    };
    std::iter::repeat_with(next).take(len).collect()
}

fn hash_of(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

fn main() {
    for (len, distinct) in [(1, 9), (21, 1), (22, 100), (90, 3), (150, 1000)] {
        let mut sorted = scrambled(len, distinct);
        let mut stable = sorted.clone();
        sorted.sort_unstable();
        stable.sort();
        let selected = [0, len / 3, len - 1]
            .map(|index| *scrambled(len, distinct).select_nth_unstable(index).1 == sorted[index]);
        println!("{} {selected:?} {:?}", sorted == stable, sorted.binary_search(&sorted[len / 2]));
    }
    let mut letters = *b"abcdefg";
    letters.rotate_left(2);
    letters.copy_within(..2, 5);
    letters[1..4].reverse();
    show! {
        std::str::from_utf8(&letters);
        (letters.as_chunks::<3>(), letters.split_last_chunk::<2>(), letters.get(3..2), letters.get(7..));
        letters.get_disjoint_mut([0..2, 1..3]);
        ([1, 2] < [1, 3], [1.0, f64::NAN][..].partial_cmp(&[1.0, 0.0]), [1, 2][..].cmp(&[1]), [0.0] == [-0.0]);
        (hash_of(7u8), hash_of("more than eight bytes"), hash_of((1i64, 'x', true)), hash_of([1u16, 2]), hash_of(Some(())));
    }
}
