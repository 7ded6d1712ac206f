use std::collections::HashMap;

struct Registry<'a> {
    hooks: Vec<Box<dyn FnMut(u32) -> u32 + 'a>>,
}

impl<'a> Registry<'a> {
    fn add(&mut self, hook: impl FnMut(u32) -> u32 + 'a) -> &mut Self {
        self.hooks.push(Box::new(hook));
        self
    }

    fn fire(&mut self, value: u32) -> u32 {
        self.hooks.iter_mut().fold(value, |value, hook| hook(value))
    }
}

fn compose<'a, A, B, C>(f: impl Fn(A) -> B + 'a, g: impl Fn(B) -> C + 'a) -> Box<dyn Fn(A) -> C + 'a> {
    Box::new(move |value| g(f(value)))
}

fn pick<F: for<'x> Fn(&'x str, &str) -> &'x str>(choose: F, text: &str) -> &str {
    let other = String::from("gone");
    choose(text, &other)
}

fn first_or<'a>(items: &'a mut Vec<u8>, spare: &'a mut u8) -> &'a mut u8 {
    items.first_mut().unwrap_or_else(|| spare)
}

fn main() {
    let mut calls = 0;
    let step = 3;
    let mut registry = Registry { hooks: Vec::new() };
    registry.add(|n| n + step).add(|n| {
        calls += 1;
        n * 2
    });
    println!("{}", registry.fire(1));
    drop(registry);
    println!("{calls}");

    let names = vec![String::from("ada"), String::from("bo")];
    let longest = names.iter().max_by_key(|name| name.len()).map(|name| &name[..]);
    let lookup = |index: usize| &names[index];
    let (first, second) = (lookup(0), lookup(1));
    let mut seen = Vec::new();
    let mut remember = |name| seen.push(name);
    remember(first);
    remember(second);
    let mut groups: HashMap<usize, Vec<&str>> = HashMap::new();
    names.iter().for_each(|name| groups.entry(name.len()).or_default().push(name));
    let mut sorted: Vec<&String> = names.iter().collect();
    sorted.sort_by_key(|name| name.as_str());
    let length = |text: &str| text.len();
    let total = length(&String::from("abc")) + length(first);
    println!("{longest:?} {seen:?} {:?} {sorted:?} {total}", groups[&2]);
    println!("{}", compose(|n: u32| n + step, |n| n.to_string())(4));
    println!("{}", pick(|a, _| a, "kept"));
    *first_or(&mut vec![], &mut 0) += 1;

    let counter = &mut calls;
    let mut bump = || *counter += 1;
    bump();
    let mut pair = (String::from("left"), String::from("right"));
    let mut grow = || pair.0.push('!');
    println!("{}", pair.1);
    grow();
    let words = ["a b", "c"];
    let pieces: Vec<&str> = words.iter().flat_map(|line| line.split(' ')).filter(|word| !word.is_empty()).collect();
    let best = pieces.iter().copied().fold("", |best, word| if word > best { word } else { best });
    println!("{calls} {} {best}", pair.0);
}
