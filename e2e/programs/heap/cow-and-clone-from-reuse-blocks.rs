// Cow allocates only when it must change, and clone_from and clone_into reuse the blocks they find.
use std::borrow::Cow;
use std::fmt::Write;

fn tidy(text: &str) -> Cow<'_, str> {
    if text.contains('\t') { text.replace('\t', "  ").into() } else { text.into() }
}

fn main() {
    let mut text = tidy("plain");
    text += " and more";
    text.to_mut().push('!');
    println!("{text} {}", tidy("a\tb") + "c");
    let mut numbers = Cow::from(&[1, 2, 3][..]);
    numbers.to_mut().push(4);
    println!("{:?}", numbers.clone().into_owned().capacity());
    let mut target = String::with_capacity(4);
    "abc".clone_into(&mut target);
    target.clone_from(&String::from("a longer one"));
    write!(target, " {:5}|{}|{:?}", 42, -7i64, Some("x")).unwrap();
    writeln!(target).unwrap();
    let mut rows = vec![vec![0u8; 2]; 2];
    rows.clone_from(&vec![vec![1; 3]; 3]);
    let mut maybe = Some(String::from("long enough"));
    maybe.clone_from(&Some("short".to_string()));
    println!("{target} {} {rows:?} {maybe:?}", target.capacity());
    let joined = rows.iter().map(|row| format!("{row:?}")).collect::<Vec<_>>().join("\n");
    let shouted: String = joined.lines().flat_map(str::chars).filter(char::is_ascii_digit).collect();
    println!("{shouted} {:?} {:?}", "a b".parse::<String>(), "é\n".escape_default().to_string());
}
