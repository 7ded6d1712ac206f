// Each argument of a format string is evaluated once, in order, however it is shown.
fn noisy(value: usize) -> usize {
    println!("evaluated {value}");
    value
}

fn main() {
    let (width, name, ratio) = (7, "box", 0.12345);
    println!("{1} {0} {1:#x} {0:>1$}|", noisy(1), noisy(10));
    println!("{name:*^width$} {ratio:+.2} {ratio:8.*} {:<5}|", 3, 'c');
    println!("{{{}}} {a:?} {b:#06b}", "text", b = 5, a = Some(name));
    println!("{0:?} {0} {0:e}", 1500.0);
    let arguments = format_args!("{name}-{}", width + 1);
    println!("[{arguments}] {:?}", format_args!("{} {}", "a", 1).as_str());
}
