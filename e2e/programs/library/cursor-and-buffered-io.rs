// Bytes in memory can be read, written and sought like a file.
use std::io::{self, BufRead, BufReader, BufWriter, Cursor, Read, Seek, SeekFrom, Write};
fn sum(r: impl BufRead) -> io::Result<i64> {
    let mut t = 0;
    for l in r.lines() {
        t += l?
            .trim()
            .parse::<i64>()
            .map_err(|e| io::Error::new(io::ErrorKind::InvalidData, e))?;
    }
    Ok(t)
}
fn main() -> io::Result<()> {
    println!("{:?}", sum(Cursor::new("1\n2\r\n3")));
    println!("{:?}", sum("1\nx\n".as_bytes()));
    let mut c = Cursor::new(Vec::new());
    c.write_all(&7u32.to_le_bytes())?;
    write!(c, "hello {}", 5)?;
    c.seek(SeekFrom::Start(0))?;
    let mut b = [0; 4];
    c.read_exact(&mut b)?;
    let mut s = String::new();
    c.read_to_string(&mut s)?;
    println!("{b:?} {s} {}", c.position());
    println!("{:?}", c.read_exact(&mut b));
    c.rewind()?;
    println!(
        "{:?}",
        Read::by_ref(&mut c)
            .take(2)
            .bytes()
            .collect::<Result<Vec<_>, _>>()?
    );
    let mut r = BufReader::new(&b"a,b,c\nrest"[..]);
    let mut v = vec![];
    r.read_until(b',', &mut v)?;
    let mut line = String::new();
    r.read_line(&mut line)?;
    println!("{v:?} {line:?}");
    let mut w = BufWriter::new(Vec::new());
    io::copy(&mut r, &mut w)?;
    w.flush()?;
    println!("{:?}", w.get_ref());
    writeln!(io::sink(), "x")?;
    Ok(())
}
