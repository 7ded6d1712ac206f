// Writers in memory, an empty standard input, and errors boxed as trait objects.
use std::error::Error;
use std::io::{self, BufRead, BufWriter, ErrorKind, Write};

fn parse(text: &str) -> Result<u8, Box<dyn Error + Send + Sync>> {
    if text.is_empty() {
        Err(io::Error::new(ErrorKind::InvalidInput, "empty"))?;
    }
    Ok(text.parse()?)
}

fn main() -> io::Result<()> {
    let mut bytes = Vec::new();
    write!(bytes, "{} and {:>4}\nsecond", 1, "two")?;
    let mut out = BufWriter::new(io::stdout().lock());
    for line in bytes.as_slice().lines() {
        writeln!(out, "{}", line?)?;
    }
    out.flush()?;
    let error = parse("").unwrap_err();
    println!("{error} {error:?} {:?}", error.downcast_ref::<io::Error>().map(io::Error::kind));
    println!("{}", parse("300").unwrap_err().downcast::<std::num::ParseIntError>().unwrap());
    let plain = io::Error::from(ErrorKind::NotFound);
    println!("{plain} {plain:?} {}", size_of::<io::Result<()>>());
    Err(plain)
}
