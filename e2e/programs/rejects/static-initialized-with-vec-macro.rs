static V: Vec<i32> = vec![1];
fn main() {}
