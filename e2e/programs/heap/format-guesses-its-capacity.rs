// format! starts with twice its literal text, or with nothing when it opens with an argument.
fn main() {
    let name = "Ferris";
    let count = 12;
    for text in [
        format!("plain"),
        format!("{name}"),
        format!("{name}!"),
        format!("Hello, {name}!"),
        format!("{count} items were found in the list"),
        format!("{count:>10}|{name:<10}|"),
        format!("{:?}", [1, 2, 3, 4, 5]),
        format!("{}{}", "a", 1),
        format!("{:.2}", 1.0 / 3.0),
        format!("{count:#010b}"),
        format!("{:?}", "quoted text here"),
    ] {
        println!("{text} {}", text.capacity());
    }
}
