// What printing an iterator without consuming it shows.
fn main() {
    let mut numbers = [1, 2, 3];
    println!("{:?} {:?}", numbers.iter().rev(), numbers.into_iter().take(2));
    println!("{:?} {:?}", numbers.iter().cloned().step_by(2), numbers.iter().zip("a".char_indices()));
    println!("{:?} {:?}", numbers.iter().filter(|_| true).fuse(), numbers.iter().cycle());
    println!("{:?} {:?}", std::iter::repeat(1), std::iter::empty::<u8>());
    println!("{:?}", numbers.windows(2));
    println!("{:?}", numbers.iter_mut());
}
