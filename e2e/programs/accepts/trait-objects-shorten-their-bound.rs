use std::any::Any;
use std::error::Error;
use std::fmt::{self, Write};

trait Shape: Any {
    fn grow(&mut self) -> u32;
}

struct Square(u32);

impl Shape for Square {
    fn grow(&mut self) -> u32 {
        self.0 += 1;
        self.0
    }
}

trait Sink {
    fn put(&mut self, text: &str);
    fn as_sink(&mut self) -> &mut dyn Sink;
}

struct Log<'a>(&'a mut String);

impl Sink for Log<'_> {
    fn put(&mut self, text: &str) {
        self.0.push_str(text);
    }

    fn as_sink(&mut self) -> &mut dyn Sink {
        self
    }
}

struct Forward<'a> {
    to: &'a mut dyn Sink,
}

fn twice(sink: &mut dyn Sink) {
    Forward { to: sink }.to.put("a");
    let mut many: Vec<&mut dyn Sink> = vec![sink.as_sink()];
    many[0].put("b");
    sink.put("c");
}

fn walk(depth: u32, visit: &mut dyn FnMut(u32)) {
    if depth > 0 {
        visit(depth);
        walk(depth - 1, visit);
        walk(0, &mut |inner| visit(inner + depth));
    }
}

fn render(out: &mut dyn Write, value: &dyn fmt::Debug) -> fmt::Result {
    write!(out, "{value:?}")?;
    out.write_char('.')
}

#[derive(Debug)]
struct Failure(std::num::ParseIntError);

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("Failure").field(&self.0).finish()
    }
}

impl Error for Failure {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.0)
    }
}

fn parse(text: &str) -> Result<u32, Box<dyn Error>> {
    if text.is_empty() {
        return Err(text.into());
    }
    let owned = text.to_string();
    if owned == "?" {
        Err(owned.as_str())?;
    }
    Ok(owned.parse().map_err(Failure)?)
}

fn depth(error: &dyn Error) -> usize {
    let mut current = error;
    let mut count = 1;
    while let Some(next) = current.source() {
        current = next;
        count += 1;
    }
    count
}

fn side(shape: &dyn Shape) -> Option<u32> {
    (shape as &dyn Any).downcast_ref::<Square>().map(|square| square.0)
}

fn main() {
    let mut text = String::new();
    let mut boxed: Box<dyn Sink + '_> = Box::new(Log(&mut text));
    twice(boxed.as_mut());
    twice(&mut *boxed);
    drop(boxed);
    let mut sum = 0;
    walk(3, &mut |n| sum += n);
    render(&mut text, &&sum).unwrap();
    let mut shape: Box<dyn Shape> = Box::new(Square(1));
    shape.grow();
    let error = parse(&String::from("x")).unwrap_err();
    println!("{text} {} {:?}", depth(&*error), side(&*shape));
}
