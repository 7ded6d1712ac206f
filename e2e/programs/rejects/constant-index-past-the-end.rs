fn main() {
    let a = [1, 2, 3];
    let i = 10;
    let e = a[i];
    println!("{e}");
}
