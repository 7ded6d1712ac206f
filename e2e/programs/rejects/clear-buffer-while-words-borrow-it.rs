fn main() {
    let mut buf = String::new();
    let mut words = Vec::new();
    for _ in 0..2 {
        buf.clear();
        words.extend(buf.split(' '));
    }
}
