fn main() {
    let m = std::sync::Mutex::new(1);
    let g = m.lock().unwrap();
    let b = Box::new(m);
}
