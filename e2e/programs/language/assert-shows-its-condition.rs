// The message of a failed `assert!` is the condition, tidied.
fn main() {
    let v = vec![1,2];
    assert!(v.len()>1&&v.iter()
        .map(|x| x*2).sum::<i32>()==i32::max(-1,7,));
}
