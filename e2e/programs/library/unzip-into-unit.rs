// `()` can be extended, so unzip can throw one half away.
fn main() {
    let (numbers, ()): (Vec<i32>, ()) = (1..4).map(|n| (n, println!("saw {n}"))).unzip();
    println!("{numbers:?}");
}
