// A float or an error is written in several pieces, and each may grow the String.
use std::{
    collections::*,
    fmt::{self, Display},
    ops::*,
    str::FromStr,
};
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Default)]
struct V(f32, f32);
impl Display for V {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let p = f.precision().unwrap_or(1);
        f.pad(&format!("({:.p$}, {:.*})", self.0, p, self.1))
    }
}
fn main() {
    let mut rows = vec![];
    for i in 1..5 {
        let v = V(i as f32 / 3.0, (i as f32).sqrt() * 100.0);
        rows.push(format!(
            "{i:>3}: {v:>20} {:6.2}% {:?} {}",
            v.0 * 100.0,
            v,
            v.1 as f64
        ));
    }
    let all = rows.join("\n");
    println!("{all}");
    let t = format!("{:?}", all);
    let u = format!("{:#?}", (1.5, "a\n", [Some(2u8)]));
    let d = format!("{:?}", std::time::Duration::from_micros(1234567));
    let x = format!("{:e} {:5}|{:#06x}", 1234500u32, true, 255);
    let y = all.escape_debug().to_string();
    let z = format!("{:?}", std::cell::RefCell::new(1));
    let w = format!("{:?}", std::sync::Mutex::new(1));
    let q = format!("{:?}{:?}", std::marker::PhantomData::<u8>, ..3);
    let c = "x".parse::<f32>().unwrap_err().to_string();
    let ch = format!("{}{}{}", 'a', 'é', '😀');
    let pp = format!("{:^9}", "é");
    let ee = String::from_utf8(vec![200]).unwrap_err().to_string();
    let tr = Vec::<u8>::new()
        .try_reserve(usize::MAX)
        .unwrap_err()
        .to_string();
    let ll = format!("{:?}", std::alloc::Layout::new::<u64>());
}
