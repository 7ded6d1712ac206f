#[derive(Debug)]
enum State {
    Idle,
    Busy(String),
    Done(Box<State>),
}

fn advance(state: State) -> State {
    match state {
        State::Idle => State::Busy("job".into()),
        State::Busy(ref name) if name.is_empty() => state,
        busy @ State::Busy(_) => State::Done(Box::new(busy)),
        State::Done(inner) => *inner,
    }
}

fn take(_: String) -> bool {
    true
}

fn main() {
    let mut state = State::Idle;
    for _ in 0..3 {
        state = advance(state);
    }
    if let State::Busy(name) = &mut state {
        state = State::Busy(std::mem::take(name) + "!");
    }

    let late;
    let chosen: &str = if matches!(state, State::Idle) {
        "idle"
    } else {
        late = format!("{state:?}");
        &late
    };

    let found;
    'search: loop {
        for n in 1.. {
            if n * n > 20 {
                found = n;
                break 'search;
            }
        }
    }

    let both;
    if found > 2 && {
        both = 1;
        true
    } {
        println!("{both}");
    }

    let mut text = String::from("a");
    let mut turns = 0;
    while take(text) && turns < 2 {
        text = String::from("b");
        turns += 1;
    }

    let [first, rest @ ..] = [String::from("x"), String::from("y"), String::from("z")];
    let (mut a, mut b) = (first, String::new());
    (a, b) = (b, a);
    let mut boxed = Box::new((a, b));
    let left = boxed.0;
    boxed.0 = left + "l";
    let maybe = Some(boxed);
    let _ = maybe;
    let Some(boxed) = maybe else { return };
    let gone = String::new();
    if found == 0 {
        take(gone);
        panic!();
    }
    take(gone);

    let mut total = 1;
    let alias = &mut total;
    let doubled = *alias + total;
    let mut numbers = vec![doubled];
    let front = &numbers[0];
    numbers.push(*front);
    numbers.push(numbers[0] + numbers[1]);
    println!("{chosen} {found} {turns} {rest:?} {boxed:?} {numbers:?}");
}
