//@ measure: stack
// Recursing through map and sum puts their frames on the stack at every level.
struct N {
    kids: Vec<N>,
}
fn count(n: &N) -> usize {
    1 + n.kids.iter().map(count).sum::<usize>()
}
fn main() {
    let mut n = N { kids: vec![] };
    for _ in 0..3000 {
        n = N { kids: vec![n] };
    }
    println!("{}", count(&n));
}
