fn shout(text: String) {
    println!("{text}!");
}

fn main() {
    let greeting = String::from("hello");
    shout(greeting);
    println!("{greeting}");
}
