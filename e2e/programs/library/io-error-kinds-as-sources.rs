// An error enum hands out the library's errors as its source.
use std::{convert::Infallible, error::Error, fmt, io, num::*, process::ExitCode};
#[derive(Debug)]
enum E {
    Io(io::Error),
    P(ParseIntError),
    F(fmt::Error),
    U(std::string::FromUtf8Error),
}
impl fmt::Display for E {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self:?}")
    }
}
impl Error for E {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            E::Io(e) => Some(e),
            E::P(e) => Some(e),
            E::F(e) => Some(e),
            E::U(e) => Some(e),
        }
    }
    fn description(&self) -> &str {
        "e"
    }
}
fn main() -> ExitCode {
    for e in [
        E::Io(io::Error::other("x")),
        E::Io(io::ErrorKind::StorageFull.into()),
        E::Io(io::ErrorKind::AddrInUse.into()),
        E::P("".parse::<u8>().unwrap_err()),
        E::F(fmt::Error),
        E::U(String::from_utf8(vec![255]).unwrap_err()),
    ] {
        let b: Box<dyn Error> = e.into();
        println!(
            "{b} / {} {}",
            b.source().unwrap(),
            b.source().unwrap().is::<io::Error>()
        );
    }
    let r: Result<u8, Infallible> = 5u8.try_into();
    let Ok(x) = r;
    ExitCode::from(x)
}
