//@ measure: stack
// Sorting holds elements on the stack while it moves them.
struct R {
    k: u32,
    p: [u8; 100000],
}
fn main() {
    let mut v = Vec::new();
    for k in [3, 1, 2] {
        v.push(R { k, p: [0; 100000] });
    }
    v.sort_by_key(|r| r.k);
    v.swap(0, 1);
    v.reverse();
    println!("{}", v.remove(0).k);
}
