// Wrapping and Instant have operators for references and for assignment too.
use std::{collections::*, ffi::CString, io::Write, num::*, time::*};
fn main() {
    let v = [Wrapping(200u8), Wrapping(100)];
    let mut s: Wrapping<u8> = v.iter().sum();
    for w in &v {
        s += w;
        s = w * s + w;
    }
    s ^= &3;
    let k = &v[0] - &v[1] + Wrapping(1);
    println!("{s:o} {k} {}", Saturating(250u8) + Saturating(9));
    let mut t = Instant::now() + Duration::from_secs(2);
    t -= Duration::from_secs(1);
    writeln!(&std::io::stdout(), "{}", t > Instant::now()).unwrap();
    let it = BTreeMap::from([(1, 2)]).into_iter();
    println!("{}", std::thread::spawn(move || it.count()).join().unwrap());
    let e: [std::fmt::Arguments; 0] = Default::default();
    println!(
        "{:?} {:?}",
        VecDeque::from([1]).into_iter(),
        CString::default().into_boxed_c_str()
    );
    println!(
        "{:?} {:?} {}",
        200u8.carrying_add(55, true),
        NonZero::new(-3i8).unwrap().unsigned_abs(),
        <&mut str>::default().len()
    );
}
