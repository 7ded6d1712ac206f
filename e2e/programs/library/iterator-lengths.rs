// What each adapter yields, what it says about its length, and the capacity that follows.
use std::fmt::Debug;
use std::iter;

macro_rules! show {
    ($($value:expr;)*) => {
        $(println!("{:?}", $value);)*
    };
}

fn report<T: Debug>(items: impl Iterator<Item = T>) {
    let lower = items.size_hint().0;
    let collected: Vec<T> = items.collect();
    println!("{lower} {} {collected:?}", collected.capacity());
}

fn main() {
    let digits = [3, 1, 4, 1, 5, 9, 2];
    report(1..=3);
    report(250..=u8::MAX);
    report(('x'..='z').rev());
    report((0..10).step_by(4));
    report((0..10).step_by(4).rev());
    report((1..=9).rev().step_by(4));
    report(digits.iter().step_by(3));
    report(digits.iter().skip(5));
    report(digits.iter().take(3).rev());
    report(digits.iter().enumerate().skip(4).rev());
    report(digits.iter().zip(0..3).rev());
    report(digits.iter().filter(|digit| **digit > 1));
    report(digits.iter().copied().chain(iter::once(0)));
    report(digits.iter().cycle().take(2));
    report(digits.iter().skip_while(|digit| **digit < 4).take_while(|digit| **digit < 9));
    report(digits.iter().scan(0, |sum, digit| {
        *sum += digit;
        (*sum < 10).then_some(*sum)
    }));
    report((0..3).flat_map(|n| [n, n]));
    report((0..4).flat_map(|n| 0..n).rev());
    report([Some(1), None, Some(3)].into_iter().flatten());
    report(iter::repeat('a').take(3));
    report(iter::repeat_n("b", 2));
    report(iter::successors(Some(1u8), |n| n.checked_mul(10)));
    report((5..).zip("añb".chars()));
    report("seventeen letters".chars());
    report("ab".bytes());
    report(digits.chunks(3));
    report(digits.rchunks_exact(3).rev());
    report(digits.windows(6));
    report(digits.split(|digit| *digit == 1));
    report(digits.chunk_by(|a, b| a < b));
    show! {
        (digits.iter().max_by_key(|digit| **digit % 2), digits.iter().rposition(|digit| *digit == 1));
        digits.iter().partition::<Vec<i32>, _>(|digit| **digit > 2);
        digits.iter().map(|digit| (*digit, digit % 2 == 0)).unzip::<_, _, Vec<_>, Vec<_>>();
        ["1", "x", "3"].iter().map(|text| text.parse::<u8>()).collect::<Result<Vec<_>, _>>();
        ([Some(2), Some(3)].into_iter().product::<Option<i32>>(), digits.iter().try_fold(120i8, |sum, digit| sum.checked_add(*digit as i8)));
        ((1..3).cmp(1..4), (1..3).eq([1, 2]), digits.is_sorted(), iter::empty::<f64>().sum::<f64>());
        digits[..2].iter().map(|digit| digit + 1).enumerate().peekable().skip(1);
    }
}
