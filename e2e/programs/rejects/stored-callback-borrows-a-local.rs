struct B { c: Vec<Box<dyn Fn()>> }
fn main() {
    let n = 1;
    let mut b = B { c: vec![] };
    b.c.push(Box::new(|| println!("{n}")));
}
