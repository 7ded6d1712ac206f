struct S { h: std::thread::JoinHandle<()> }
impl Drop for S {
    fn drop(&mut self) {
        self.h.join().unwrap();
    }
}
fn main() {}
