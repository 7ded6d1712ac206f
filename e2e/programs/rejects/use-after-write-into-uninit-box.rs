fn main() {
    let v = vec![1u8];
    let mut b = Box::<Vec<u8>>::new_uninit();
    b.write(v);
    println!("{}", v.len());
}
