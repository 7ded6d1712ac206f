fn main() {
    let mut squares: Vec<u32> = Vec::new();
    for n in 1..=5 {
        squares.push(n * n);
    }
    println!("room for {}", squares.capacity());
    squares.shrink_to_fit();
    println!("room for {}", squares.capacity());
}
