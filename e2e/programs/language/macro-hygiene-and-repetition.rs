// Macros keep their own variables and labels apart from the caller's, and repeat at any depth.
macro_rules! twice {
    ($e:expr) => {{
        let x = $e;
        x + x
    }};
}
macro_rules! first_even {
    ($items:expr, $body:block) => {
        'search: for item in $items {
            if item % 2 == 0 {
                $body
                break 'search;
            }
        }
    };
}
macro_rules! table {
    ($($name:ident => [$($value:expr),* $(,)?]);* $(;)?) => {
        vec![$((stringify!($name), 0 $(+ $value)*)),*]
    };
}
macro_rules! count {
    () => { 0usize };
    ($head:tt $($tail:tt)*) => { 1usize + count!($($tail)*) };
}
macro_rules! declare {
    ($name:ident, $value:expr) => {
        let hidden = $value;
        let $name = hidden * 2;
    };
}
macro_rules! square {
    ($e:expr) => { $e * $e };
}

fn main() {
    let x = 3;
    println!("{}", twice!(x + 1));
    'search: for round in 0..3 {
        first_even!([1, 2], {
            if round == 1 {
                continue 'search;
            }
            println!("round {round}");
        });
    }
    println!("{:?}", table! { a => [1, 2, 3]; b => []; c => [4,]; });
    let sizes = [0u8; count!(a b (c d) e)];
    let hidden = 1;
    declare!(shown, 10);
    println!("{} {hidden} {shown} {}", sizes.len(), square!(1 + 2));
    macro_rules! early { () => { hidden } }
    let hidden = 2;
    println!("{} {hidden}", early!());
}
