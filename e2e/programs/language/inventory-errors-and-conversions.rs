use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::{self, Display};
use std::num::{NonZeroU16, ParseIntError, TryFromIntError};
use std::time::Duration;

#[derive(Debug)]
#[non_exhaustive]
enum Problem {
    Missing { field: &'static str },
    Number(ParseIntError),
    Range(TryFromIntError),
    Line(usize, Box<Problem>),
}

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Missing { field } => write!(f, "no {field}"),
            Self::Number(_) | Self::Range(_) => "bad number".fmt(f),
            Self::Line(line, _) => write!(f, "line {line}"),
        }
    }
}

impl Error for Problem {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(match self {
            Self::Number(error) => error,
            Self::Range(error) => error,
            Self::Line(_, inner) => inner.as_ref(),
            _ => return None,
        })
    }
}

impl From<ParseIntError> for Problem {
    fn from(error: ParseIntError) -> Self {
        Self::Number(error)
    }
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Order<'a> {
    item: &'a str,
    count: NonZeroU16,
    each: Duration,
}

impl<'a> TryFrom<&'a str> for Order<'a> {
    type Error = Problem;
    fn try_from(line: &'a str) -> Result<Self, Problem> {
        let mut fields = line.split(',').map(str::trim);
        let mut next = |field| fields.next().ok_or(Problem::Missing { field });
        Ok(Order {
            item: next("item")?,
            count: next("count")?.parse()?,
            each: Duration::from_millis(next("time")?.parse::<i64>()?.try_into().map_err(Problem::Range)?),
        })
    }
}

fn describe(error: &(dyn Error + 'static)) -> String {
    std::iter::successors(Some(error), |&error| error.source())
        .map(|error| error.to_string())
        .collect::<Vec<_>>()
        .join(": ")
}

fn total(lines: impl AsRef<[&'static str]>) -> Result<Duration, Box<dyn Error + Send + Sync>> {
    lines
        .as_ref()
        .iter()
        .map(|&line| Order::try_from(line).map(|order| order.each * order.count.get().into()))
        .sum::<Result<Duration, _>>()
        .map_err(Into::into)
}

fn main() -> Result<(), Box<dyn Error>> {
    let lines = ["bolt, 3, 1500", "nut, 0, 2", "gear, 2", "bolt, 1, 20", "cog, 1, -5"];
    let (good, bad): (Vec<_>, Vec<_>) = lines
        .into_iter()
        .enumerate()
        .map(|(index, line)| line.try_into().map_err(|error| Problem::Line(index + 1, Box::new(error))))
        .partition(Result::is_ok);
    let mut by_item = BTreeMap::<_, Vec<_>>::new();
    for order @ Order { item, .. } in good.into_iter().flatten() {
        by_item.entry(item).or_insert_with(Vec::new).push(order);
    }
    println!("{by_item:?}");
    bad.iter().filter_map(|result| result.as_ref().err()).for_each(|error| println!("{}", describe(error)));
    println!("{:?}", total([lines[0], lines[3]]).map_err(|error| error.to_string()));
    let error = total(&lines).unwrap_err();
    println!("{:>12} {:?}", error, error.downcast_ref::<Problem>());
    Err(error)
}
