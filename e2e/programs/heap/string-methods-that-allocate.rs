// Each way of building a String from another has its own first guess at the size.
fn show(text: String) {
    println!("{text} {}", text.capacity());
}

fn main() {
    let text = "the quick brown fox";
    show(text.replace("quick", "slow"));
    show(text.replace("fox", "wolves"));
    show(text.replace(' ', "_"));
    show(text.replace(char::is_whitespace, "--"));
    show(text.replacen('o', "0", 1));
    show(text.to_uppercase());
    show("Straße ΟΔΟΣ".to_uppercase());
    show("Straße ΟΔΟΣ".to_lowercase());
    show("ab".repeat(5));
    show(text.chars().rev().collect());
    show(text.split(' ').collect());
    show(text.split(' ').map(String::from).collect());
    show(text.split(' ').collect::<Vec<_>>().join(", "));
    show(["a", "bc"].concat());
    show(String::from("left") + " and " + text);
    show(String::from_utf8_lossy(b"bad \xff byte").into_owned());
    show(String::from_utf16(&[104, 105]).unwrap());
    let mut edited = String::from("héllo");
    edited.insert(0, '¡');
    edited.insert_str(2, "oh ");
    edited.replace_range(5..6, "HHH");
    edited.retain(|c| c != 'l');
    edited.extend(['!', '?']);
    let head: String = edited.drain(..2).collect();
    let tail = edited.split_off(3);
    println!("{:?} {:?}", edited.remove(0), edited.pop());
    show(head);
    show(tail);
    show(edited);
    println!("{:?} {:?}", [[1, 2], [3, 4]].concat(), [vec![1], vec![2]].join(&0));
}
