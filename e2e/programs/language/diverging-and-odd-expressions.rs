// `!` in every position, operators on references, and patterns made of constants.
use std::cmp::Ordering;
use std::error::Error;
use std::num::Wrapping;

#[derive(Debug, PartialEq, Eq, Clone, Copy)]
struct Point {
    x: i8,
    y: i8,
}
const ORIGIN: Point = Point { x: 0, y: 0 };
const SHIFTED: Point = Point { x: 1, ..ORIGIN };
const NAME: &str = "box";
const NOTHING: Option<u8> = None;
const HALF: f64 = 1.0 / 2.0;

fn fail(text: &str) -> ! {
    panic!("{text}")
}
fn threaded() -> Result<u8, Box<dyn Error + Send + Sync>> {
    Err("lost")?
}
fn widen() -> Result<u8, Box<dyn Error>> {
    threaded().map_err(|error| error as Box<dyn Error>)?;
    threaded().map_err(|error| -> Box<dyn Error> { error })
}
fn early(flag: bool) -> u8 {
    let value = if flag { return 1 } else { 2 } + 1;
    let _ = flag && return 7;
    let pair = (value, if flag { fail("no") } else { 0 });
    match pair {
        (0, _) => unreachable!(),
        (n, m) if n > m || fail("guard") => n,
        _ => loop {},
    }
}
fn first_even(rows: &[&[u8]]) -> Option<u8> {
    'rows: for row in rows {
        for &n in *row {
            let (0 | 1) = n / 100 else { continue 'rows };
            if n % 2 == 0 {
                return n.into();
            }
        }
    }
    None?
}
struct Cursor<'a> {
    at: &'a mut usize,
}
fn advance(at: &mut usize) {
    let cursor = Cursor { at };
    *cursor.at += 1;
    let (again,): (&mut usize,) = (at,);
    *again += 1;
    *at += 1;
}

fn main() {
    println!("{} {} {:?}", early(true), early(false), first_even(&[&[1, 250, 2], &[3, 4]]));
    println!("{}", widen().unwrap_err());
    let parsed = "5".parse::<u8>().unwrap_or_else(|_| fail("parse"));
    let never_called = || -> u8 { todo!() };
    let worker = std::thread::spawn(|| {
        if false {
            loop {}
        }
    });
    worker.join().unwrap();
    let _ = (never_called, || std::process::exit(1));

    let (a, b, flag) = (&6, &&4i64, &true);
    let mut total = -a + *b * 2 - (a << 1u8) % **b;
    total += a;
    total >>= &1;
    println!("{total} {} {} {} {}", !flag, flag & false, &a > b, (Wrapping(250u8) + Wrapping(parsed * 2)).0);
    println!("{} {} {}", 5.max(3).to_string(), 2.5.partial_cmp(&1.0) == Some(Ordering::Greater), -128i8 as u8 as char == '\u{80}');
    println!("{} {} {}", Ordering::Less as i32, true as u8 + b'a' as u8, -1.5e10 as i32 as u16);

    for point in [ORIGIN, SHIFTED, Point { x: -5, y: 3 }] {
        match &point {
            &ORIGIN => println!("origin"),
            &SHIFTED => println!("shifted"),
            whole @ Point { x: i8::MIN..0, y: y @ (1 | 3) } => println!("{whole:?} {y}"),
            Point { .. } => println!("other"),
        }
    }
    let word = String::from("box");
    match (word.as_str(), &word.as_bytes()[1..], Some(1).filter(|_| false), 0.5) {
        (NAME, b"ox", NOTHING, HALF) => println!("all constants"),
        _ => println!("none"),
    }
    if let [first, .., last] | [first, last, _, _] = &mut [[1, 2], [3, 4], [5, 6]][..] {
        std::mem::swap(&mut first[0], &mut last[1]);
        println!("{first:?} {last:?}");
    }
    let (mut x, mut y);
    (x, y) = (1u8, 2);
    [x, y] = [y, x];
    Point { x: _, .. } = ORIGIN;
    let mut at = x as usize;
    advance(&mut at);
    let empty: [Vec<u8>; 2] = [const { Vec::new() }; 2];
    let same = early as fn(bool) -> u8;
    println!("{at} {y} {empty:?} {:?} {}", (None::<u8>, Option::<u8>::None, u8::max(<_>::default(), 1)), same(true));
    let text = &if at > 1 { String::from("long") } else { String::new() };
    let view: &str = &{ text.clone() + "er" };
    let nested: Vec<Vec<f32>> = vec![vec![0.; 2]; 2];
    let sum: f32 = nested.iter().flatten().map(|n| n + 1.).sum();
    println!("{view} {sum} {}", nested[0][1].max(nested[1][0] - 1.0).abs());
}
