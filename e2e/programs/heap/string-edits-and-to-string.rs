// Each way to make or edit a String asks for its own capacity.
use std::borrow::Cow;
#[derive(Clone, Debug, Default)]
struct User {
    name: String,
    tags: Vec<Box<str>>,
    score: f32,
}
fn main() {
    let mut u = User {
        name: "ferris".into(),
        tags: vec!["a".into()],
        score: 0.25,
    };
    let s = format!("{u:?}");
    let t = format!("{:>10}|{:<8.2}|", u.name, u.score);
    let n = u.name.clone() + " " + &t;
    let mut w = User::default();
    w.clone_from(&u);
    u.name.insert_str(0, "dr. ");
    u.name.replace_range(..2, "professor");
    u.name.extend(['a', 'é']);
    u.name.extend(["bb", "cccccccccccccccccccc"]);
    let d: String = u.name.drain(..4).collect();
    let o = u.name.split_off(3);
    let mut c = Cow::from("x");
    c += "yz";
    let e = 5u8.to_string();
    let g = 123456u64.to_string();
    let h = i128::MIN.to_string();
    let i = (-5i8).to_string();
    let j = Cow::from("ab").to_string();
    let k = (&&"ab").to_string();
    let l = Box::<str>::from("abc").to_string();
    let m = format_args!("abc").to_string();
    let p = format!("{}", "abc");
    let q = format!("{}{}", 1, 2);
    let r = format!("{n}\n");
    let z = String::from('x');
    let y = "ÀB".to_lowercase();
    let x = "aB".to_ascii_uppercase();
    let a = String::from_utf8(vec![97]).unwrap().into_bytes();
    let b = ["a", "b"].map(String::from).join(", ");
    let cs = std::ffi::CString::new("abc").unwrap();
    let le = d.leak();
}
