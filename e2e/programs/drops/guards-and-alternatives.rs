// Guards run once for each alternative, and move nothing until they hold.
struct N(u32);
impl Drop for N {
    fn drop(&mut self) {
        print!("d{} ", self.0);
    }
}
impl N {
    fn r(&self) -> &N {
        self
    }
    fn v(&self) -> u32 {
        self.0
    }
    fn ok(&self) -> bool {
        true
    }
}

enum E {
    A(N, N),
    B(N),
    C { x: N, y: N },
}
fn t(n: u32, b: bool) -> bool {
    print!("t{n} ");
    b
}
fn pick(e: E) {
    match e {
        E::A(a, _) | E::A(_, a) if t(a.0, a.0 % 2 == 0) => print!("arm{} ", a.0),
        E::B(a) | E::C { y: a, .. } => print!("b{} ", a.0),
        _ => print!("other "),
    }
    print!("end ");
}
fn main() {
    pick(E::A(N(1), N(2)));
    pick(E::A(N(3), N(5)));
    pick(E::B(N(6)));
    pick(E::C { x: N(7), y: N(8) });
    println!();
    match 1 {
        1 | _ if t(1, false) => {}
        _ => print!("no "),
    }
    println!();
    match (1, 2) {
        (1 | 1, 2 | _) if t(2, false) => {}
        _ => print!("no "),
    }
    println!();
    match Some(N(1)) {
        Some(a)
            if let Some(b) = Some(N(2))
                && N(3).ok() =>
        {
            print!("in{}{} ", a.0, b.0)
        }
        _ => {}
    }
    println!();
    match Some(N(1)) {
        Some(a)
            if let Some(_b) = Some(N(2))
                && a.0 == 9 => {}
        Some(c) => print!("second{} ", c.0),
        _ => {}
    }
    println!();
    {
        let ((a, b) | (b, a)) = (N(1), N(2));
        print!("{}{} ", a.0, b.0);
    }
    println!();
    {
        let whole @ [first, ..] = [1, 2, 3];
        print!("{whole:?} {first} ");
    }
    println!();
    {
        let [a, rest @ .., z] = [N(1), N(2), N(3), N(4)];
        drop(rest);
        print!("{}{} ", a.0, z.0);
    }
    println!();
    {
        let all = [N(1), N(2), N(3), N(4), N(5)];
        if t(0, true) {
            let [_, b, _, d, _] = all;
            print!("{}{} ", b.0, d.0);
        }
        print!("left ");
    }
    println!();
    match b"ab".as_slice() {
        b"a" => print!("a"),
        b"ab" => print!("ab"),
        _ => print!("?"),
    }
    println!();
    match &[1, 2, 3][..] {
        [] | [_] => print!("short"),
        [a, .., b] if a > b => print!("down"),
        [_, mid @ .., _] => print!("{mid:?}"),
    }
    println!();
    let mut o = Some(1);
    match o {
        Some(ref mut n) if *n > 0 => *n += 1,
        _ => {}
    }
    println!("{o:?}");
}
