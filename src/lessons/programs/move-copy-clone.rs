fn main() {
    let point = (3, 4);
    let copied = point;

    let name = String::from("Ferris");
    let moved = name;
    let cloned = moved.clone();

    println!("{point:?} {copied:?}");
    println!("{moved} {cloned}");
}
