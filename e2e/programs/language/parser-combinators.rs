use std::collections::BTreeMap;

type Parsed<'a, T> = Result<(T, &'a str), &'a str>;

trait Parser<'a, T> {
    fn parse(&self, input: &'a str) -> Parsed<'a, T>;
    fn map<U>(self, f: impl Fn(T) -> U + 'a) -> Boxed<'a, U>
    where
        Self: Sized + 'a,
        T: 'a,
    {
        Boxed(Box::new(move |input| self.parse(input).map(|(value, rest)| (f(value), rest))))
    }
    fn or(self, other: impl Parser<'a, T> + 'a) -> Boxed<'a, T>
    where
        Self: Sized + 'a,
    {
        Boxed(Box::new(move |input| self.parse(input).or_else(|_| other.parse(input))))
    }
}

struct Boxed<'a, T>(Box<dyn Fn(&'a str) -> Parsed<'a, T> + 'a>);

impl<'a, T> Parser<'a, T> for Boxed<'a, T> {
    fn parse(&self, input: &'a str) -> Parsed<'a, T> {
        (self.0)(input)
    }
}
impl<'a, T, F: Fn(&'a str) -> Parsed<'a, T>> Parser<'a, T> for F {
    fn parse(&self, input: &'a str) -> Parsed<'a, T> {
        self(input)
    }
}

fn token<'a>(text: &'static str) -> impl Parser<'a, ()> {
    move |input: &'a str| input.trim_start().strip_prefix(text).map(|rest| ((), rest)).ok_or(input)
}

fn list<'a, T>(open: &'static str, item: impl Parser<'a, T>, close: &'static str) -> impl Parser<'a, Vec<T>> {
    move |input| {
        let ((), mut rest) = token(open).parse(input)?;
        let mut items = vec![];
        while let Ok((value, after)) = item.parse(rest) {
            items.push(value);
            rest = token(",").parse(after).map_or(after, |(_, rest)| rest);
        }
        token(close).parse(rest).map(|(_, rest)| (items, rest))
    }
}

#[derive(Debug, Clone, PartialEq)]
enum Json {
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(BTreeMap<String, Json>),
}

fn number(input: &str) -> Parsed<'_, f64> {
    let input = input.trim_start();
    let (digits, rest) =
        input.split_at(input.find(|c| !matches!(c, '0'..='9' | '.' | '-' | 'e')).unwrap_or(input.len()));
    Ok((digits.parse().map_err(|_| input)?, rest))
}

fn text(input: &str) -> Parsed<'_, String> {
    let (_, rest) = token("\"").parse(input)?;
    rest.split_once('"').map(|(text, rest)| (text.into(), rest)).ok_or(rest)
}

fn member(input: &str) -> Parsed<'_, (String, Json)> {
    let (key, rest) = text(input)?;
    let (value, rest) = json(token(":").parse(rest)?.1)?;
    Ok(((key, value), rest))
}

fn json(input: &str) -> Parsed<'_, Json> {
    token("null")
        .map(|_| Json::Null)
        .or(token("true").map(|()| Json::Bool(true)))
        .or(number.map(Json::Number))
        .or(text.map(Json::Text))
        .or(list("[", json, "]").map(Json::List))
        .or(list("{", member, "}").map(|members| Json::Object(members.into_iter().collect())))
        .parse(input)
}

fn main() {
    println!("{:#?}", json(r#"{"a": [1, -2.5e3, null], "b": {"c": true, "d": "x y"}}"#));
    println!("{:?}", json("[1, oops]"));
}
