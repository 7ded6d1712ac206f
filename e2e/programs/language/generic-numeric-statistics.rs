use std::iter::Sum;
use std::ops::{Add, Div, Mul, Sub};

trait Zero {
    const ZERO: Self;
}
macro_rules! zero { ($($t:ty => $v:expr),+) => { $(impl Zero for $t { const ZERO: Self = $v; })+ }; }
zero!(i32 => 0, f64 => 0.0, u64 => 0);

fn dot<T>(a: &[T], b: &[T]) -> T
where
    T: Zero + Add<Output = T>,
    for<'x> &'x T: Mul<&'x T, Output = T>,
{
    a.iter().zip(b).fold(T::ZERO, |sum, (x, y)| sum + x * y)
}

fn mean<'a, T, I>(items: I) -> Option<f64>
where
    T: 'a + Copy + Into<f64> + Sum<&'a T>,
    I: IntoIterator<Item = &'a T, IntoIter: ExactSizeIterator>,
{
    let items = items.into_iter();
    let count = items.len();
    (count > 0).then(|| items.sum::<T>().into() / count as f64)
}

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Default)]
struct Metres(f64);
impl Add for Metres {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}
impl Sub<&Metres> for &Metres {
    type Output = Metres;
    fn sub(self, other: &Metres) -> Metres {
        Metres(self.0 - other.0)
    }
}
impl Mul<Metres> for f64 {
    type Output = Metres;
    fn mul(self, other: Metres) -> Metres {
        Metres(self * other.0)
    }
}
impl Div for Metres {
    type Output = f64;
    fn div(self, other: Self) -> f64 {
        self.0 / other.0
    }
}
impl Sum for Metres {
    fn sum<I: Iterator<Item = Self>>(iter: I) -> Self {
        iter.reduce(Add::add).unwrap_or_default()
    }
}

fn main() {
    println!("{} {}", dot(&[1, 2, 3], &[4, 5, 6]), dot(&[0.5, 1.5], &[2.0; 2]));
    println!("{:?} {:?}", mean(&[1, 2, 4]), mean(&Vec::<f32>::new()));
    let mut samples = vec![2.5, -1.0, 9.75, 4.0, 0.125];
    samples.sort_by(f64::total_cmp);
    let average = samples.iter().sum::<f64>() / samples.len() as f64;
    let deviation = (samples.iter().map(|x| (x - average).powi(2)).sum::<f64>() / 4.).sqrt();
    println!("{average} {deviation:.4} {}", samples.iter().cloned().fold(f64::NEG_INFINITY, f64::max));
    let marks: Vec<_> = samples.into_iter().map(Metres).collect();
    let gaps = marks.windows(2).map(|pair| &pair[1] - &pair[0]);
    println!(
        "{:?} {:.3}",
        gaps.clone().max_by(|a, b| a.partial_cmp(b).unwrap()),
        2.0 * marks[2] / gaps.sum()
    );
    let total = [1, 2, 3].iter().map(|n| n * 2 + 1).filter(|n| n % 3 != 0).map(|n| 1 << n).sum::<u64>();
    let mask = !0 >> 60u32 & total;
    println!("{total} {mask} {}", -&3 + [4][0] * &2);
    let triples: Vec<(u32, u32, u32)> = (1..20u32)
        .flat_map(|c| (1..c).flat_map(move |b| (1..b).map(move |a| (a, b, c))))
        .filter(|(a, b, c)| a * a + b * b == c.pow(2))
        .collect();
    println!("{triples:?}");
}
