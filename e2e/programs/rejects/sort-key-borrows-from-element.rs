struct P { n: String }
fn main() {
    let mut v = vec![P { n: String::new() }];
    v.sort_by_key(|p| &p.n);
}
